// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_COMBINE_TUNING_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_COMBINE_TUNING_HPP

#include <boost/graph/biclique/detail/graph/types.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

struct combine_tuning
{
    // A quotient with at most this many vertices on one side, and 64 on the
    // other, has its maximal bicliques listed. Any other one is searched.
    index listed_side = 10;
    // A bimodule with a longer maxbisize set is kept out of the search.
    index longest_chain = 8;
    // A search consults a longer context only once.
    index longest_context = 16;
    // Shorter maxbisize sets are not worth packing.
    index shortest_packed = 64;
};

}}}} // namespace boost::graph::detail::biclique

#endif
