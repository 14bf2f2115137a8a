// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_ORIGIN_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_ORIGIN_HPP

#include <boost/graph/biclique/detail/graph/subgraph.hpp>
#include <boost/graph/biclique/detail/search/search_request.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// What the vertices of a subproblem stand for in the searched graph.
struct origin
{
    // The vertices that every biclique of the subproblem is extended by.
    vertex_lists taken;
    // Vertex v stands for members[s][v].
    list_graph members;

    // Adds a vertex that stands for these.
    void add(side s, const std::vector< index >& vertices)
    {
        neighbour_lists& lists = members[s];
        for (index v : vertices)
            lists.targets.push_back(v);
        lists.offsets.push_back(lists.targets.size());
    }
};

// Appends what vertex v stands for. The searched graph itself has no origin.
inline void expand(
    const origin* from, side s, index v, std::vector< index >& to)
{
    if (from == nullptr)
        return to.push_back(v);
    for (index member : from->members[s][v])
        to.push_back(member);
}

}}}} // namespace boost::graph::detail::biclique

#endif
