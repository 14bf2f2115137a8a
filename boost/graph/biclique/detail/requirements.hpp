// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_REQUIREMENTS_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_REQUIREMENTS_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/type_traits/is_detected.hpp>
#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace biclique {

template < class Graph >
using vertex_of = typename graph_traits< Graph >::vertex_descriptor;

using boost::get; // for a raw pointer

template < class Graph >
using vertices_call = decltype(vertices(std::declval< const Graph& >()));

template < class Graph >
using out_edges_call = decltype(out_edges(
    std::declval< vertex_of< Graph > >(), std::declval< const Graph& >()));

template < class Graph, class ColorMap >
using color_call = decltype(get(
    std::declval< ColorMap& >(), std::declval< const vertex_of< Graph >& >()));

// The likely mistakes get a sentence, ahead of the concepts' longer messages.
template < class Graph, class ColorMap >
void check_concepts()
{
    static_assert(is_detected< out_edges_call, Graph >::value,
        "The graph must model IncidenceGraph.");
    static_assert(is_detected< color_call, Graph, ColorMap >::value,
        "The colour map must model ReadablePropertyMap, with the graph's "
        "vertices as keys.");
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept< Graph >));
    BOOST_CONCEPT_ASSERT(
        (ReadablePropertyMapConcept< ColorMap, vertex_of< Graph > >));
}

template < class Graph >
auto vertex_range(const Graph& g)
{
    static_assert(is_detected< vertices_call, Graph >::value,
        "The graph must model VertexListGraph, or else pass its vertices: (g, "
        "first, last, color, ...).");
    return vertices(g);
}

}}}} // namespace boost::graph::detail::biclique

#endif
