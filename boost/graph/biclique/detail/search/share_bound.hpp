// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SHARE_BOUND_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SHARE_BOUND_HPP

#include <boost/graph/biclique/detail/search/dense_node.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Each row shares its weight among the columns that it misses, and a column's
// cost is the sum of its shares. Whatever the shares, taking a set of columns
// loses rows of at least their cost. So for any price, columns of weight j lose
// at least j * price, less the shortfall of all columns that are cheaper.
//
// The bound is best when all columns cost the same for their weight. So a row
// shares in proportion to the columns' claims, and each call moves the claims
// one step of Sinkhorn's balancing. A node inherits them from its parent.
//
// False if no corner is left.
template < class Kernel >
BOOST_FORCEINLINE bool share_bound(dense_node& node)
{
    const side columns = node.columns;
    const side rows = opposite(columns);
    const frame_side& row_side = node.on(rows);
    const frame_side& column_side = node.on(columns);
    const mask* const row_set = node.candidates[rows];
    const mask* const column_set = node.candidates[columns];
    float* const shares = node.sums[rows];
    float* const costs = node.sums[columns];
    const float mean = float(node.total[rows]) / float(node.total[columns]);

    Kernel::sum_over_misses(
        row_side, row_set, column_side, column_set, node.claims, shares);
    Kernel::divide_weights(row_side, row_set, shares);
    Kernel::sum_over_misses(
        column_side, column_set, row_side, row_set, shares, costs);
    Kernel::settle_claims(column_side, column_set, mean, costs, node.claims);
    node.steps += std::size_t(row_side.masks) * column_side.masks * 16;

    // Each sum is at most a few times the rows' weight, and each of its terms
    // adds a relative error of at most 2^-24, in whatever order they are added.
    const float rounding = float(node.total[rows])
        * float(row_side.size + column_side.size + 16) / (1 << 21);
    const float prices[] = { mean * 1.03F, mean * 1.3F };
    float allowances[2];
    for (index i = 0; i < 2; ++i)
        allowances[i]
            = Kernel::shortfall(column_side, column_set, prices[i], costs)
            + rounding;

    for (side s : { black, white })
        for (;;)
        {
            const sizes corner = node.range.corner(s);
            const auto j = float(node.need(columns, corner));
            const float loss = (std::max)(
                j * prices[0] - allowances[0], j * prices[1] - allowances[1]);
            if (loss <= float(node.reach(rows) - corner[rows]))
                break;
            if (!node.range.drop(s))
                return false;
        }
    return true;
}

}}}} // namespace boost::graph::detail::biclique

#endif
