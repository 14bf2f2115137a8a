// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_KERNEL_DISPATCH_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_KERNEL_DISPATCH_HPP

#include <boost/graph/biclique/detail/search/dense_bounds.hpp>
#include <boost/graph/biclique/detail/search/kernel/x86.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// A matrix in the layout of frame_side::misses, `masks` masks of vertices wide.
struct matrix_view
{
    const mask* data;
    index masks;
};

// Fills the matrix of `to` with a transpose. Its vertex v is the one that the
// masks of `from` know as vertex picked[v], or as v if there is no such array.
template < class Kernel >
BOOST_FORCEINLINE void transpose_with(
    matrix_view from, const index* picked, frame_side& to)
{
    const std::size_t stride = to.lanes();
    const index size = to.size;
    mask* const out = to.misses.data();
    for (index v = 0; v < size; ++v)
    {
        const index u = picked != nullptr ? picked[v] : v;
        const mask* const column
            = from.data + std::size_t(u / mask_bits) * from.masks * mask_bits;
        for (index k = 0; k < from.masks; ++k)
            out[k * stride + v] = Kernel::having(column + k * mask_bits, u);
    }
}

// The entry points of one kernel.
struct kernel
{
    verdict (*apply_bounds)(dense_node&);
    void (*transpose)(matrix_view, const index*, frame_side&);
    void (*count_misses)(
        const frame_side&, const mask*, const frame_side&, const mask*, index*);
};

// Each is compiled for its instruction set, with the kernel's loops inlined.

inline verdict portable_bounds(dense_node& node)
{
    return dense_bounds< portable_kernel >(node).apply();
}

inline void portable_transpose(
    matrix_view from, const index* picked, frame_side& to)
{
    transpose_with< portable_kernel >(from, picked, to);
}

#ifdef BOOST_GRAPH_BICLIQUE_X86

BOOST_GRAPH_BICLIQUE_POPCNT inline verdict popcnt_bounds(dense_node& node)
{
    return dense_bounds< popcnt_kernel >(node).apply();
}

BOOST_GRAPH_BICLIQUE_AVX2 inline verdict avx2_bounds(dense_node& node)
{
    return dense_bounds< avx2_kernel >(node).apply();
}

BOOST_GRAPH_BICLIQUE_AVX2 inline void avx2_transpose(
    matrix_view from, const index* picked, frame_side& to)
{
    transpose_with< avx2_kernel >(from, picked, to);
}

BOOST_GRAPH_BICLIQUE_AVX512 inline verdict avx512_bounds(dense_node& node)
{
    return dense_bounds< avx512_kernel >(node).apply();
}

BOOST_GRAPH_BICLIQUE_AVX512 inline void avx512_transpose(
    matrix_view from, const index* picked, frame_side& to)
{
    transpose_with< avx512_kernel >(from, picked, to);
}

#endif

// The best kernel up to `most` that this processor can run.
inline kernel choose_kernel(instruction_set most)
{
    switch ((std::min)(most, best_instruction_set()))
    {
#ifdef BOOST_GRAPH_BICLIQUE_X86
    case instruction_set::avx512:
        return { avx512_bounds, avx512_transpose, avx512_kernel::count_misses };
    case instruction_set::avx2:
        return { avx2_bounds, avx2_transpose, avx2_kernel::count_misses };
    case instruction_set::popcnt:
        return { popcnt_bounds, portable_transpose,
            portable_kernel::count_misses };
#endif
    default:
        return { portable_bounds, portable_transpose,
            portable_kernel::count_misses };
    }
}

}}}} // namespace boost::graph::detail::biclique

#endif
