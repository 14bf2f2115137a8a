// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_KERNEL_X86_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_KERNEL_X86_HPP

#include <boost/graph/biclique/detail/search/kernel/scalar.hpp>
#include <boost/graph/biclique/detail/search/search_request.hpp>

#ifdef BOOST_GRAPH_BICLIQUE_X86
#include <cstring>
#include <immintrin.h>

#define BOOST_GRAPH_BICLIQUE_POPCNT __attribute__((target("popcnt"), flatten))
#define BOOST_GRAPH_BICLIQUE_AVX2                                              \
    __attribute__((target("popcnt,bmi,bmi2,avx2,fma"), flatten))
#define BOOST_GRAPH_BICLIQUE_AVX512                                            \
    __attribute__((target("popcnt,bmi,bmi2,avx2,fma,avx512f,avx512bw,"         \
                          "avx512dq,avx512vpopcntdq"),                         \
        flatten))
#endif

namespace boost { namespace graph { namespace detail { namespace biclique {

#ifndef BOOST_GRAPH_BICLIQUE_X86

inline instruction_set best_instruction_set()
{
    return instruction_set::portable;
}

#else

inline instruction_set best_instruction_set()
{
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("popcnt"))
        return instruction_set::portable;
    if (!(__builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2")
            && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")))
        return instruction_set::popcnt;
    if (!(__builtin_cpu_supports("avx512f")
            && __builtin_cpu_supports("avx512bw")
            && __builtin_cpu_supports("avx512dq")
            && __builtin_cpu_supports("avx512vpopcntdq")))
        return instruction_set::avx2;
    return instruction_set::avx512;
}

struct builtin_bits
{
    static index count(mask set)
    {
        return static_cast< index >(__builtin_popcount(set));
    }
};

using popcnt_kernel = scalar_kernel< builtin_bits >;

// In both vector kernels, `_where(x, set, i, y)` changes only the lanes that
// part i of the mask selects. Lanes hold counts, which are below 2^31.

#define BOOST_GRAPH_BICLIQUE_TARGET BOOST_GRAPH_BICLIQUE_AVX2
struct avx2_kernel
{
    static constexpr index lanes = 8;
    static constexpr index digit_bits = 3;
    using ints = index __attribute__((vector_size(32)));
    using floats = float __attribute__((vector_size(32)));

    BOOST_GRAPH_BICLIQUE_TARGET static ints lane_numbers()
    {
        return ints { 0, 1, 2, 3, 4, 5, 6, 7 };
    }

    BOOST_GRAPH_BICLIQUE_TARGET static floats look_up(floats table, ints digit)
    {
        return _mm256_permutevar8x32_ps(table, __m256i(digit));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static ints count_lanes(ints x)
    {
        const __m256i by_nibble = _mm256_broadcastsi128_si256(
            _mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
        const ints by_byte
            = ints(_mm256_shuffle_epi8(by_nibble, __m256i(x & 0x0f0f0f0f)))
            + ints(
                _mm256_shuffle_epi8(by_nibble, __m256i((x >> 4) & 0x0f0f0f0f)));
        return ints(_mm256_madd_epi16(
            _mm256_maddubs_epi16(__m256i(by_byte), _mm256_set1_epi8(1)),
            _mm256_set1_epi16(1)));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static mask exceeding(ints x, ints limit)
    {
        return mask(_mm256_movemask_ps(
            floats(_mm256_cmpgt_epi32(__m256i(x), __m256i(limit)))));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static mask with_bit(ints x, index bit)
    {
        return mask(_mm256_movemask_ps(floats(x << (31 - bit))));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static ints selected(const mask* set, index i)
    {
        const ints bits = ints { 1, 2, 4, 8, 16, 32, 64, 128 } << (i * lanes);
        return ints((bits & *set) == bits);
    }

    BOOST_GRAPH_BICLIQUE_TARGET static floats add_where(
        floats x, const mask* set, index i, floats y)
    {
        return x + floats(ints(y) & selected(set, i));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static ints max_where(
        ints x, const mask* set, index i, ints y)
    {
        return ints(
            _mm256_max_epu32(__m256i(x), __m256i(y & selected(set, i))));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static index max_of_lanes(ints x)
    {
        __m128i most = _mm_max_epu32(_mm256_castsi256_si128(__m256i(x)),
            _mm256_extracti128_si256(__m256i(x), 1));
        most = _mm_max_epu32(most, _mm_srli_si128(most, 8));
        most = _mm_max_epu32(most, _mm_srli_si128(most, 4));
        return index(_mm_cvtsi128_si32(most));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static float sum_of_lanes(floats x)
    {
        __m128 sum = _mm256_castps256_ps128(x) + _mm256_extractf128_ps(x, 1);
        sum += _mm_movehl_ps(sum, sum);
        return sum[0] + sum[1];
    }

#include <boost/graph/biclique/detail/search/kernel/vector_kernel.ipp>
};
#undef BOOST_GRAPH_BICLIQUE_TARGET

#define BOOST_GRAPH_BICLIQUE_TARGET BOOST_GRAPH_BICLIQUE_AVX512
struct avx512_kernel
{
    static constexpr index lanes = 16;
    static constexpr index digit_bits = 4;
    using ints = index __attribute__((vector_size(64)));
    using floats = float __attribute__((vector_size(64)));

    BOOST_GRAPH_BICLIQUE_TARGET static ints lane_numbers()
    {
        return ints { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 };
    }

    BOOST_GRAPH_BICLIQUE_TARGET static floats look_up(floats table, ints digit)
    {
        return _mm512_maskz_permutexvar_ps(0xffff, __m512i(digit), table);
    }

    BOOST_GRAPH_BICLIQUE_TARGET static ints count_lanes(ints x)
    {
        return ints(_mm512_popcnt_epi32(__m512i(x)));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static mask exceeding(ints x, ints limit)
    {
        return _mm512_cmpgt_epi32_mask(__m512i(x), __m512i(limit));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static mask with_bit(ints x, index bit)
    {
        return _mm512_test_epi32_mask(
            __m512i(x), __m512i(ints {} + mask_of(bit)));
    }

    // Read as half a mask, it is loaded straight into a mask register.
    BOOST_GRAPH_BICLIQUE_TARGET static __mmask16 selected(
        const mask* set, index i)
    {
        __mmask16 half;
        std::memcpy(&half,
            reinterpret_cast< const char* >(set) + i * sizeof half,
            sizeof half);
        return half;
    }

    BOOST_GRAPH_BICLIQUE_TARGET static floats add_where(
        floats x, const mask* set, index i, floats y)
    {
        return _mm512_mask_add_ps(x, selected(set, i), x, y);
    }

    BOOST_GRAPH_BICLIQUE_TARGET static ints max_where(
        ints x, const mask* set, index i, ints y)
    {
        return ints(_mm512_mask_max_epu32(
            __m512i(x), selected(set, i), __m512i(x), __m512i(y)));
    }

    // Not _mm512_reduce_*, inside which GCC 12 warns of an undefined vector.
    template < int Half >
    BOOST_GRAPH_BICLIQUE_TARGET static avx2_kernel::floats half(floats x)
    {
        return _mm512_maskz_extractf32x8_ps(0xff, x, Half);
    }

    BOOST_GRAPH_BICLIQUE_TARGET static index max_of_lanes(ints x)
    {
        return avx2_kernel::max_of_lanes(avx2_kernel::ints(_mm256_max_epu32(
            __m256i(half< 0 >(floats(x))), __m256i(half< 1 >(floats(x))))));
    }

    BOOST_GRAPH_BICLIQUE_TARGET static float sum_of_lanes(floats x)
    {
        return avx2_kernel::sum_of_lanes(half< 0 >(x) + half< 1 >(x));
    }

#include <boost/graph/biclique/detail/search/kernel/vector_kernel.ipp>
};
#undef BOOST_GRAPH_BICLIQUE_TARGET

#endif

}}}} // namespace boost::graph::detail::biclique

#endif
