// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_PEELING_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_PEELING_HPP

#include <boost/graph/biclique/detail/search/piece.hpp>
#include <boost/graph/biclique/detail/search/shared_goal.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The bound for each size: a corner (b, w) needs b blacks of degree w or more,
// and w whites of degree b or more.
class corner_tally
{
public:
    void reset(const corner_range& range, sizes taken)
    {
        m_range = range;
        m_taken = taken;
        for (side s : { black, white })
            m_weight[s].assign(range.size(), 0);
    }

    BOOST_FORCEINLINE void add(side s, index degree, index weight)
    {
        const index reach = m_taken[opposite(s)] + degree;
        if (reach >= m_range.floor()[opposite(s)])
            m_weight[s][m_range.place(opposite(s), reach)] += weight;
    }

    // The floor of the corners that pass. False if none does.
    bool raise(sizes& floor)
    {
        const index count = m_range.size();
        for (side s : { black, white })
            for (index k = count - 1; k > 0; --k)
                m_weight[s][k - 1] += m_weight[s][k];
        bool any = false;
        for (index k = 0; k < count; ++k)
        {
            const sizes corner = m_range.corner(black, k);
            const sizes candidates
                = { { m_weight[black][count - 1 - k], m_weight[white][k] } };
            if (!dominates(plus(m_taken, candidates), corner))
                continue;
            floor = any ? common(floor, corner) : corner;
            any = true;
        }
        return any;
    }

private:
    corner_range m_range;
    sizes m_taken = {};
    // By the place of the last corner that a vertex's degree is enough for.
    vertex_lists m_weight;
};

// Raises a piece's floor by the degree bound and removes the candidates whose
// degree is then too low, in turns.
class piece_peeler
{
public:
    piece_peeler(staircase_copy& wanted, run_control& control)
        : m_wanted(wanted)
        , m_control(control)
    {
    }

    // False if the piece has no wanted biclique.
    bool peel(piece& p)
    {
        while (raise_floor(p))
        {
            if (!worth_a_pass(p))
                return true;
            remove_weak(p);
        }
        return false;
    }

private:
    bool raise_floor(piece& p)
    {
        corner_range range;
        if (!m_wanted.range_above(p.floor, range))
            return false;
        m_bound.reset(range, p.taken);
        for (side s : { black, white })
            for (index v = 0; v < p.size(s); ++v)
                m_bound.add(s, p.degree[s][v], p.weight[s][v]);
        m_control.spend(std::size_t(p.size(black)) + p.size(white));
        return m_bound.raise(p.floor);
    }

    // A pass removes an eighth of a side, so there are O(log n) of them.
    static bool worth_a_pass(const piece& p)
    {
        for (side s : { black, white })
        {
            const index least = p.least_degree(s);
            index weak = 0;
            for (index degree : p.degree[s])
                weak += degree < least;
            if (weak > p.size(s) / 8)
                return true;
        }
        return false;
    }

    void remove_weak(piece& p)
    {
        const side rows = p.rows;
        const side columns = p.columns();
        piece_writer writer(p, { { p.size(black), p.size(white) } }, p.edges());
        m_renamed.resize(p.size(columns));
        for (index v = 0; v < p.size(columns); ++v)
            m_renamed[v] = p.degree[columns][v] < p.least_degree(columns)
                ? no_index
                : writer.add_column(p.id[columns][v], p.weight[columns][v]);
        for (index v = 0; v < p.size(rows); ++v)
            if (p.degree[rows][v] >= p.least_degree(rows))
            {
                m_control.spend(p.lists[v].size());
                writer.add_row(p.id[rows][v], p.weight[rows][v], p.lists[v],
                    m_renamed.data());
            }
        writer.finish();
    }

    staircase_copy& m_wanted;
    run_control& m_control;
    corner_tally m_bound;
    std::vector< index > m_renamed;
};

}}}} // namespace boost::graph::detail::biclique

#endif
