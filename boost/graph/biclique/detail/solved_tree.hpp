// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SOLVED_TREE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SOLVED_TREE_HPP

#include <boost/graph/biclique/detail/knowledge.hpp>
#include <memory>
#include <mutex>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// A tree with what has been found out about it. A call works on a copy of the
// knowledge and holds no lock meanwhile, so calls never wait for each other,
// and one that throws changes nothing.
class solved_tree
{
public:
    canonical_tree shape;
    // False if the decomposition was stopped; the shape is then empty.
    bool complete = false;

    std::shared_ptr< const knowledge > recall() const
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        return m_facts;
    }

    // If another call has ended since `before` was recalled, that one's
    // findings stay, unless these are the whole maxbisize set.
    void remember(const std::shared_ptr< const knowledge >& before,
        std::shared_ptr< const knowledge > after) const
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        if (m_facts == before || after->known == after->possible)
            m_facts.swap(after);
    }

private:
    mutable std::mutex m_mutex;
    mutable std::shared_ptr< const knowledge > m_facts
        = std::make_shared< knowledge >();
};

// What the handles of one tree share.
template < class Vertex >
struct labelled_tree : solved_tree
{
    // As in labelled_graph.
    by_side< std::vector< Vertex > > by_number;
    // Both colours, such that each node's vertices are consecutive.
    std::vector< Vertex > in_order;

    void set_shape(canonical_tree&& tree, run_control& control)
    {
        shape = std::move(tree);
        complete = true;
        in_order.resize(by_number[black].size() + by_number[white].size());
        for (const tree_node& node : shape.nodes)
            if (node.kind == bimodular_kind::leaf)
            {
                const side s = node.size[black] != 0 ? black : white;
                index place = node.first[black] + node.first[white];
                for (const index v : shape.vertices(node, s))
                    in_order[place++] = by_number[s][v];
                control.spend(4 * std::size_t(node.size[s]));
            }
    }
};

}}}} // namespace boost::graph::detail::biclique

#endif
