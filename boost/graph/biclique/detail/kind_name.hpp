// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_KIND_NAME_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_KIND_NAME_HPP

#include <boost/graph/biclique/bimodular_kind.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

inline const char* kind_name(bimodular_kind kind)
{
    switch (kind)
    {
    case bimodular_kind::parallel:
        return "Parallel";
    case bimodular_kind::series:
        return "Series";
    case bimodular_kind::ks:
        return "K+S";
    case bimodular_kind::prime:
        return "Prime";
    case bimodular_kind::leaf:
        break;
    }
    return "leaf";
}

}}}} // namespace boost::graph::detail::biclique

#endif
