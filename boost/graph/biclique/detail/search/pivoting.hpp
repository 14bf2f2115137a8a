// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_PIVOTING_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_PIVOTING_HPP

#include <boost/graph/biclique/detail/search/peeling.hpp>
#include <boost/graph/biclique/detail/search/sweep.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Cuts a pivot's piece out of a sweep. Most pivots fail the degree bound, so it
// is applied before any list is copied.
class pivot_cutter
{
public:
    pivot_cutter(staircase_copy& wanted, run_control& control)
        : m_wanted(wanted)
        , m_control(control)
    {
    }

    // False if the pivot's piece has no wanted biclique.
    bool cut(const std::shared_ptr< sweep >& shared, index pivot, piece& to)
    {
        const sweep& whole = *shared;
        const side columns = opposite(whole.rows);
        to.pivot = pivot;
        to.rows = whole.rows;
        to.taken = plus(
            whole.taken, oriented(columns, whole.weight[columns][pivot], 0));
        const sizes star
            = plus(to.taken, oriented(whole.rows, weigh_rows(whole, pivot), 0));
        if (dominates(star, whole.floor) && m_wanted.wants(star))
            offer_star(whole, pivot, star);

        corner_range range;
        if (!m_wanted.range_above(whole.floor, range))
            return false;
        range.raise(columns, to.taken[columns] + 1);
        if (!range.cap(whole.rows, star[whole.rows]))
            return false;
        m_bound.reset(range, to.taken);
        count_degrees(whole, pivot, range.floor()[columns] - to.taken[columns]);
        const bool alive = m_bound.raise(to.floor);
        if (alive)
        {
            to.from = std::shared_ptr< const origin >(shared, &whole.from);
            copy(whole, to);
        }
        for (index column : touched())
            m_degree[column] = 0;
        return alive;
    }

private:
    struct row
    {
        index id;
        index length;
    };

    slice< const index > touched() const
    {
        return { m_touched.data(), m_touched.data() + m_touched_count };
    }

    index weigh_rows(const sweep& whole, index pivot)
    {
        index total = 0;
        for (index v : whole.rows_of[pivot])
            total += whole.weight[whole.rows][v];
        m_control.spend(whole.rows_of[pivot].size() + 1);
        return total;
    }

    void offer_star(const sweep& whole, index pivot, sizes size)
    {
        const side columns = opposite(whole.rows);
        witness star = { size, whole.from.taken };
        expand(&whole.from, columns, pivot, star.vertices[columns]);
        for (index v : whole.rows_of[pivot])
            expand(&whole.from, whole.rows, v, star.vertices[whole.rows]);
        m_wanted.offer(std::move(star));
    }

    void count_degrees(const sweep& whole, index pivot, index least)
    {
        const side columns = opposite(whole.rows);
        if (m_degree.size() <= whole.pivots())
        {
            m_degree.resize(whole.pivots() + 1);
            m_touched.resize(whole.pivots() + 1);
            m_renamed.resize(whole.pivots() + 1);
        }
        const index* const column_weight = whole.weight[columns].data();
        index* const column_degree = m_degree.data();
        index* next_touched = m_touched.data();
        m_rows.clear();
        const slice< const index > rows = whole.rows_of[pivot];
        for (index i = 0; i < rows.size(); ++i)
        {
            whole.columns_of.look_ahead(
                i, rows.size(), [&](std::size_t j) { return rows[j]; });
            const index v = rows[i];
            const index weight = whole.weight[whole.rows][v];
            const index* const first = whole.columns_of[v].begin();
            const index* at = first;
            index degree = 0;
            for (index column = *at; column != pivot; column = *++at)
            {
                *next_touched = column;
                next_touched += column_degree[column] == 0;
                column_degree[column] += weight;
                degree += column_weight[column];
            }
            m_control.spend(static_cast< std::size_t >(at - first) + 4);
            m_bound.add(whole.rows, degree, weight);
            if (degree >= least)
                m_rows.push_back({ v, static_cast< index >(at - first) });
        }
        m_touched_count = static_cast< index >(next_touched - m_touched.data());
        for (index column : touched())
            m_bound.add(columns, column_degree[column], column_weight[column]);
    }

    void copy(const sweep& whole, piece& to)
    {
        const side columns = to.columns();
        std::size_t edges = 0;
        for (const row& r : m_rows)
            edges += r.length;
        piece_writer writer(to,
            oriented(
                to.rows, static_cast< index >(m_rows.size()), m_touched_count),
            edges);
        const index least = to.least_degree(columns);
        for (index column : touched())
            m_renamed[column] = m_degree[column] < least
                ? no_index
                : writer.add_column(column, whole.weight[columns][column]);
        for (const row& r : m_rows)
        {
            const index* const first = whole.columns_of[r.id].begin();
            writer.add_row(r.id, whole.weight[to.rows][r.id],
                { first, first + r.length }, m_renamed.data());
            m_control.spend(r.length);
        }
        writer.finish();
    }

    staircase_copy& m_wanted;
    run_control& m_control;
    corner_tally m_bound;
    std::vector< row > m_rows;
    // Of the columns before the pivot, and zero between cuts.
    std::vector< index > m_degree;
    std::vector< index > m_touched;
    index m_touched_count = 0;
    std::vector< index > m_renamed;
};

}}}} // namespace boost::graph::detail::biclique

#endif
