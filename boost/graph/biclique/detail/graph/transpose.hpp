// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_TRANSPOSE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_TRANSPOSE_HPP

#include <algorithm>
#include <boost/graph/biclique/detail/graph/bit_matrix.hpp>
#include <boost/graph/biclique/detail/graph/list_graph.hpp>
#include <boost/graph/biclique/detail/graph/run_control.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

using bit_block = std::array< word, word_bits >;

// Swaps the off-diagonal quarters of every square of 2 * Half rows.
template < index Half >
BOOST_FORCEINLINE void swap_quarters(bit_block& block)
{
    constexpr word low = ~word(0) / ((word(1) << Half) + 1);
    for (std::size_t square = 0; square < word_bits;
         square += std::size_t(2) * Half)
        for (std::size_t i = 0; i < Half; ++i)
        {
            word& upper = block[square + i];
            word& lower = block[square + i + Half];
            const word change = ((upper >> Half) ^ lower) & low;
            upper ^= change << Half;
            lower ^= change;
        }
}

inline void transpose(bit_block& block)
{
    swap_quarters< 32 >(block);
    swap_quarters< 16 >(block);
    swap_quarters< 8 >(block);
    swap_quarters< 4 >(block);
    swap_quarters< 2 >(block);
    swap_quarters< 1 >(block);
}

// Sets in `to` the bits of the transpose of `from`.
inline void add_transpose(
    const bit_matrix& from, bit_matrix& to, run_control& control)
{
    for (index i = 0; i < to.words(); ++i)
        for (index j = 0; j < from.words(); ++j)
        {
            const index row = i * word_bits;
            const index column = j * word_bits;
            bit_block block = {};
            for (index k = 0; k < word_bits && row + k < from.rows(); ++k)
                block[k] = from[row + k][j];
            transpose(block);
            for (index k = 0; k < word_bits && column + k < to.rows(); ++k)
                to[column + k][i] |= block[k];
            control.spend(word_bits);
        }
}

BOOST_NOINLINE inline bit_matrix transposed(
    const bit_matrix& from, run_control& control)
{
    bit_matrix to(from.columns(), from.rows());
    add_transpose(from, to, control);
    return to;
}

// The lists of the other side, which has `columns` vertices. Each ascends.
inline neighbour_lists transposed(
    const neighbour_lists& from, index columns, run_control& control)
{
    neighbour_lists to;
    to.offsets.assign(std::size_t(columns) + 1, 0);
    for (index v = 0; v < from.size(); ++v)
    {
        for (index u : from[v])
            ++to.offsets[u];
        control.spend(from[v].size() + 1);
    }
    for (index u = 0; u < columns; ++u)
        to.offsets[u + 1] += to.offsets[u];
    control.spend(columns);
    // Scattered writes to fresh memory would each wait for a page, far longer
    // than the step that they count as.
    constexpr std::size_t page = 4096 / sizeof(index);
    to.targets.resize(from.targets.size(), container::default_init);
    for (std::size_t i = 0; i < to.targets.size(); i += page)
    {
        to.targets[i] = 0;
        control.spend(page);
    }

    // Filling each list from its end moves its offset to its start.
    for (index v = from.size(); v-- > 0;)
    {
        for (index u : from[v])
            to.targets[--to.offsets[u]] = v;
        control.spend(from[v].size() + 1);
    }
    return to;
}

}}}} // namespace boost::graph::detail::biclique

#endif
