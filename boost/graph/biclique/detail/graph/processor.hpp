// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_PROCESSOR_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_PROCESSOR_HPP

#include <boost/config.hpp>
#include <boost/graph/biclique/detail/graph/types.hpp>

// All that depends on the compiler or the processor is in this file, and in
// search/kernel/x86.hpp, which only BOOST_GRAPH_BICLIQUE_X86 switches on.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)               \
    && (__GNUC__ >= 9 || __clang_major__ >= 9)
#define BOOST_GRAPH_BICLIQUE_X86
#endif

namespace boost { namespace graph { namespace detail { namespace biclique {

// Without a POPCNT target the builtin is a library call, and this is faster.
BOOST_FORCEINLINE index count_bits(word x)
{
    x -= (x >> 1) & 0x5555555555555555U;
    x = (x & 0x3333333333333333U) + ((x >> 2) & 0x3333333333333333U);
    x = (x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fU;
    return static_cast< index >((x * 0x0101010101010101U) >> 56);
}

// x is not zero.
BOOST_FORCEINLINE index lowest_bit(word x)
{
#if defined(__GNUC__)
    return static_cast< index >(__builtin_ctzll(x));
#else
    return count_bits(~x & (x - 1));
#endif
}

BOOST_FORCEINLINE void prefetch(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
#else
    static_cast< void >(address);
#endif
}

}}}} // namespace boost::graph::detail::biclique

#endif
