// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_VERTEX_LISTS_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_VERTEX_LISTS_HPP

#include <boost/graph/biclique/detail/graph/compact_graph.hpp>
#include <numeric>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Some vertices of each side.
using vertex_lists = by_side< std::vector< index > >;

BOOST_NOINLINE inline vertex_lists first_vertices(sizes count)
{
    vertex_lists first;
    for (const side s : { black, white })
    {
        first[s].resize(count[s]);
        std::iota(first[s].begin(), first[s].end(), index(0));
    }
    return first;
}

inline vertex_lists all_vertices(const compact_graph& g)
{
    return first_vertices({ { g.size(black), g.size(white) } });
}

}}}} // namespace boost::graph::detail::biclique

#endif
