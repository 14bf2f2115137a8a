// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_BANDS_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_BANDS_HPP

#include <boost/graph/biclique/detail/search/shared_goal.hpp>
#include <boost/graph/biclique/detail/search/whole_graph.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Cuts the corners that pass the degree bound into runs of similar shape, and
// returns their floors. A run's floor peels far more than the floor of all.
// The cheapest come first, since what they find makes the others cheaper.
inline std::vector< sizes > band_floors(
    const whole_graph& g, staircase_copy& wanted, double width)
{
    std::vector< sizes > floors;
    corner_range range;
    if (!wanted.range_above({ { 1, 1 } }, range))
        return floors;
    // Wide and tall corners favour different branches, unless the graph is so
    // dense that the share bound decides.
    constexpr double dense = 0.6;
    const bool halves = g.density() < dense;
    sizes first = {};
    for (index k = 0; k < range.size(); ++k)
    {
        const sizes corner = range.corner(black, k);
        if (!g.allows(corner))
            continue;
        const bool crosses = halves && first[black] <= first[white]
            && corner[black] > corner[white];
        if (floors.empty() || crosses
            || double(corner[black]) * first[white]
                > width * first[black] * corner[white])
        {
            first = corner;
            floors.push_back(corner);
        }
        floors.back()[white] = corner[white];
    }
    const auto cost = [&](sizes floor) {
        return (std::min)(
            g.edges_above(black, floor), g.edges_above(white, floor));
    };
    for (auto next = floors.begin(); next != floors.end(); ++next)
        std::iter_swap(next,
            std::min_element(next, floors.end(),
                [&](sizes x, sizes y) { return cost(x) < cost(y); }));
    return floors;
}

// The largest sizes that pass the degree bound and dominate one of the floors.
inline std::vector< sizes > open_sizes(
    const whole_graph& g, const std::vector< sizes >& floors)
{
    std::vector< sizes > open;
    sizes x = { { 1, g.most()[white] } };
    while (x[white] > 0)
    {
        if (!g.allows(x))
        {
            --x[white];
            continue;
        }
        while (g.allows(plus(x, { { 1, 0 } })))
            ++x[black];
        if (std::any_of(floors.begin(), floors.end(),
                [x](sizes floor) { return dominates(x, floor); }))
            open.push_back(x);
        ++x[black];
    }
    return open;
}

}}}} // namespace boost::graph::detail::biclique

#endif
