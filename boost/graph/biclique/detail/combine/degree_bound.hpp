// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_DEGREE_BOUND_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_DEGREE_BOUND_HPP

#include <boost/graph/biclique/detail/combine/bisize_set.hpp>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Element d counts the vertices with degree at least d, up to the largest.
inline std::vector< index > count_at_least(const std::vector< index >& degrees)
{
    std::vector< index > count(1);
    for (const index d : degrees)
    {
        if (d >= count.size())
            count.resize(std::size_t(d) + 1);
        ++count[d];
    }
    for (std::size_t d = count.size() - 1; d > 0; --d)
        count[d - 1] += count[d];
    return count;
}

// Covers the size of every biclique with an edge: (b, w) needs b blacks of
// degree at least w, and w whites of degree at least b.
inline bisize_set degree_bound(const by_side< std::vector< index > >& degrees)
{
    const std::vector< index > blacks = count_at_least(degrees[black]);
    const std::vector< index > whites = count_at_least(degrees[white]);
    bisize_set bound;
    auto w = static_cast< index >(blacks.size() - 1);
    for (index b = 1; b < whites.size(); ++b)
    {
        w = (std::min)(w, whites[b]);
        while (w > 0 && blacks[w] < b)
            --w;
        append(bound, { { b, w } });
    }
    return bound;
}

}}}} // namespace boost::graph::detail::biclique

#endif
