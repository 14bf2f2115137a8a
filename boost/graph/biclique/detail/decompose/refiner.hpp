// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_DECOMPOSE_REFINER_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_DECOMPOSE_REFINER_HPP

#include <boost/graph/biclique/detail/decompose/peeler.hpp>
#include <boost/graph/biclique/detail/graph/graph_tuning.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Proposes the maximal bimodules of a node that avoid a seed vertex.
class refiner
{
public:
    refiner(scope& node, const graph_tuning& tuning)
        : m_node(node)
        , m_slow_rounds(tuning.slow_rounds)
        , m_hashes(node.graph(), node.control(), tuning.hash_mask)
        , m_grouping(
              (std::max)(node.graph().size(black), node.graph().size(white)),
              node.control())
        , m_found(node, m_hashes)
        , m_peeler(node, m_hashes, m_grouping, m_stack, m_found)
    {
    }

    proposals& found() { return m_found; }
    void renew_hashes() { m_hashes.renew(); }

    // Gives up, and returns false, unless one rectangle keeps all but `most`.
    bool refine(any_vertex seed, std::size_t most = max_vertices)
    {
        for (side s : { black, white })
            for (const member& m : m_node.members(s))
                if (s != seed.color() || m.vertex != seed.number())
                    m_peeler.add(s, m.vertex);
        m_pivots.assign(1, seed.number());
        if (!m_peeler.peel(seed.color(), m_pivots, most))
        {
            m_stack.clear();
            return false;
        }
        while (!m_stack.empty())
            split(m_stack.pop(m_edges));
        return true;
    }

private:
    using edge = rectangle_stack::edge;
    static constexpr std::size_t dropped = ~std::size_t(0);

    void split(const rectangle_stack::rectangle& r)
    {
        const side s = r.to_split;
        m_grouping.clear();
        for (const edge& e : m_edges)
        {
            m_grouping.add_edge(e[s], m_hashes.key(e[opposite(s)]));
            m_node.control().spend(2);
        }
        const auto& groups = m_grouping.form_groups(
            [&](index v) { return m_hashes.of_row(s, v); });
        if (groups.size() == 1 && groups[0].size > 1)
            return propose_rectangle();
        index to_peel = no_index;
        m_places.clear();
        for (const grouping::group& g : groups)
        {
            const index slow
                = 4 * g.edges > 3 * m_edges.size() ? r.slow_rounds + 1 : 0;
            if (g.size > 1 && slow >= m_slow_rounds && slow != 0
                && is_worth_peeling(slow))
                to_peel = static_cast< index >(m_places.size());
            const bool keep = g.size > 1 && to_peel != m_places.size();
            if (keep)
                m_stack.push(opposite(s), slow);
            m_places.push_back(keep ? m_stack.add_edges(g.edges) : dropped);
        }
        distribute(s, groups);
        if (to_peel != no_index)
            peel_group(s, to_peel);
    }

    void distribute(side s, const std::vector< grouping::group >& groups)
    {
        for (const edge& e : m_edges)
        {
            const index g = m_grouping.group_of(e[s]);
            if (m_places[g] != dropped)
                m_stack[m_places[g]++] = e;
            else if (groups[g].edges == 1)
                m_found.propose_edge(s, e[s], e[opposite(s)]);
            m_node.control().spend(2);
        }
    }

    // Peeling reads whole rows, so it waits until slow rounds have cost as
    bool is_worth_peeling(index slow_rounds)
    {
        std::size_t cost = 0;
        for (bool counting : { true, false })
            for (const edge& e : m_edges)
                for (side s : { black, white })
                {
                    if (!counting)
                        m_counted.erase(s, e[s]);
                    else if (!m_counted.contains(s, e[s]))
                    {
                        m_counted.insert(s, e[s]);
                        cost += m_node.graph().row_cost(s, e[s]);
                    }
                }
        m_node.control().spend(4 * m_edges.size());
        return cost <= 4 * m_edges.size() * slow_rounds;
    }

    void peel_group(side s, index group)
    {
        m_pivots.clear();
        for (index v : m_grouping.touched())
        {
            if (m_grouping.group_of(v) == group)
                m_peeler.add(s, v);
            else
                m_pivots.push_back(v);
        }
        for (const edge& e : m_edges)
            m_peeler.add(opposite(s), e[opposite(s)]);
        m_peeler.peel(s, m_pivots, max_vertices);
    }

    void propose_rectangle()
    {
        for (const edge& e : m_edges)
            for (side s : { black, white })
                m_found.add(s, e[s]);
        m_found.propose();
    }

    scope& m_node;
    index m_slow_rounds;
    row_hashes m_hashes;
    grouping m_grouping;
    rectangle_stack m_stack;
    proposals m_found;
    peeler m_peeler;
    vertex_set m_counted { m_node.graph() };
    std::vector< edge > m_edges;
    std::vector< std::size_t > m_places;
    std::vector< index > m_pivots;
};

}}}} // namespace boost::graph::detail::biclique

#endif
