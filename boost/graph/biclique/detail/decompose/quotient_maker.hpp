// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_DECOMPOSE_QUOTIENT_MAKER_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_DECOMPOSE_QUOTIENT_MAKER_HPP

#include <boost/graph/biclique/detail/decompose/scope.hpp>
#include <boost/graph/biclique/detail/decompose/tree.hpp>
#include <boost/graph/biclique/detail/graph/subgraph.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Stores the quotient of a Prime node whose vertices are labelled by child.
class quotient_maker
{
public:
    quotient_maker(scope& node, const graph_tuning& tuning)
        : m_node(node)
        , m_subgraphs(node.graph(), node.control(), tuning)
    {
    }

    // Returns its place in the tree.
    index store(const buffer< part >& children, canonical_tree& tree)
    {
        if (children.size() > small_quotient_children)
        {
            tree.large_quotients.push_back(large_quotient(children));
            return static_cast< index >(tree.large_quotients.size() - 1);
        }
        const auto place = static_cast< index >(tree.small_quotients.size());
        for (const part& child : children)
            tree.small_quotients.push_back(child.count(black) == 0
                    ? 0
                    : children_seen(first_of(child, black), children));
        return place;
    }

private:
    // In a child with both colours, the first black has an edge.
    index first_of(const part& child, side s) const
    {
        return m_node.members(child, s)[0].vertex;
    }

    word children_seen(index b, const buffer< part >& children)
    {
        const compact_graph& g = m_node.graph();
        word seen = 0;
        if (!g.dense)
        {
            m_node.inside().for_each_neighbour(black, b,
                [&](index w) { set_bit(&seen, m_node.label(white, w)); });
            return seen;
        }
        for (index j = 0; j < children.size(); ++j)
            if (children[j].count(white) != 0
                && (j == m_node.label(black, b)
                    || test_bit(
                        g.bits[black][b], first_of(children[j], white))))
                set_bit(&seen, j);
        return seen;
    }

    compact_graph large_quotient(const buffer< part >& children)
    {
        vertex_lists kept;
        for (const part& child : children)
            for (side s : { black, white })
                if (child.count(s) != 0)
                    kept[s].push_back(s == white && child.count() > 1
                            ? neighbour_in_child(kept[black].back())
                            : first_of(child, s));
        compact_graph quotient = m_subgraphs.induced(kept);
        for (side s : { black, white })
        {
            index v = 0;
            for (const part& child : children)
                if (child.count(s) != 0)
                    quotient.weight[s][v++] = weight_of(child, s);
        }
        return quotient;
    }

    index neighbour_in_child(index b)
    {
        index found = no_index;
        m_node.inside().for_each_neighbour(black, b, [&](index w) {
            if (m_node.label(white, w) == m_node.label(black, b))
                found = w;
        });
        m_node.control().spend(m_node.graph().row_cost(black, b));
        return found;
    }

    index weight_of(const part& child, side s) const
    {
        index total = 0;
        for (const member& m : m_node.members(child, s))
            total += m_node.graph().weight[s][m.vertex];
        m_node.control().spend(child.count(s));
        return total;
    }

    scope& m_node;
    subgraph_maker m_subgraphs;
};

}}}} // namespace boost::graph::detail::biclique

#endif
