// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_GRAPH_TUNING_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_GRAPH_TUNING_HPP

#include <boost/graph/biclique/detail/graph/bit_matrix.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Thresholds of reading and decomposing. No answer depends on them.
struct graph_tuning
{
    // A graph is kept in bits if they take at most this many for each edge:
    // 0 always chooses lists, and no_index in effect always bits.
    index bits_per_edge = 128;
    // The bits of a hash that count. Tests clear most, to force collisions.
    word hash_mask = ~word(0);
    // The most vertices that count as few beside the rest of a node; not 0.
    index few_vertices = 32;
    // A rectangle is peeled after this many splits that hardly shrink it.
    index slow_rounds = 4;
    // A graph must have fewer vertices than this.
    index vertex_limit = max_vertices;
};

inline bool is_dense(sizes size, std::size_t edges, const graph_tuning& tuning)
{
    const double words = double(size[black]) * words_for(size[white])
        + double(size[white]) * words_for(size[black]);
    return words * word_bits < (double(edges) + 1) * tuning.bits_per_edge;
}

}}}} // namespace boost::graph::detail::biclique

#endif
