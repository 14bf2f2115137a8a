// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_LIST_GRAPH_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_LIST_GRAPH_HPP

#include <boost/container/vector.hpp>
#include <boost/graph/biclique/detail/graph/types.hpp>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The neighbours of one side's vertices, each once, in no particular order.
struct neighbour_lists
{
    std::vector< std::size_t > offsets = { 0 };
    // Boost's vector can grow without filling: resize(n, default_init).
    container::vector< index > targets;

    index size() const { return static_cast< index >(offsets.size() - 1); }

    slice< const index > operator[](index v) const
    {
        return { targets.data() + offsets[v], targets.data() + offsets[v + 1] };
    }
};

using list_graph = by_side< neighbour_lists >;

}}}} // namespace boost::graph::detail::biclique

#endif
