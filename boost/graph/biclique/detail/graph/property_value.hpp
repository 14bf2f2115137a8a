// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_PROPERTY_VALUE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_PROPERTY_VALUE_HPP

#include <boost/property_map/property_map.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

template < class Map, class Vertex >
decltype(auto) property_value(const Map& map, const Vertex& v)
{
    using boost::get;
    return get(map, v);
}

// Boost's get() for a pointer would convert the descriptor to a signed type.
template < class Value, class Vertex >
Value& property_value(Value* const& map, const Vertex& v)
{
    return map[v];
}

}}}} // namespace boost::graph::detail::biclique

#endif
