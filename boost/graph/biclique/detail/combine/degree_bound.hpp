// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_DEGREE_BOUND_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_DEGREE_BOUND_HPP

#include <boost/graph/biclique/detail/combine/bisize_set.hpp>
#include <boost/graph/biclique/detail/graph/compact_graph.hpp>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The degrees of one side of a graph.
struct degree_census
{
    degree_census(const compact_graph& g, side s)
    {
        for (index v = 0; v < g.size(s); ++v)
        {
            const index degree = g.degree(s, v);
            if (degree >= at_least.size())
            {
                at_least.resize(std::size_t(degree) + 1);
                hub = v;
            }
            ++at_least[degree];
        }
        for (index degree = largest(); degree > 0; --degree)
            at_least[degree - 1] += at_least[degree];
    }

    index largest() const { return static_cast< index >(at_least.size() - 1); }

    // How many vertices have each degree or more.
    std::vector< index > at_least = { 0 };
    // A vertex of the largest degree, if that is not zero.
    index hub = no_index;
};

// Covers the size of every biclique with an edge: (b, w) needs b blacks of
// degree at least w, and w whites of degree at least b.
inline bisize_set degree_bound(const by_side< degree_census >& census)
{
    bisize_set bound;
    index w = census[black].largest();
    for (index b = 1; b <= census[white].largest(); ++b)
    {
        w = (std::min)(w, census[white].at_least[b]);
        while (census[black].at_least[w] < b)
            --w;
        append(bound, { { b, w } });
    }
    return bound;
}

}}}} // namespace boost::graph::detail::biclique

#endif
