// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_NODE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_NODE_HPP

#include <boost/graph/biclique/detail/search/corner_range.hpp>
#include <boost/graph/biclique/detail/search/kernel/scalar.hpp>
#include <boost/graph/biclique/detail/search/search_request.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The node that a search on bits is working on. Its arrays belong to the
// search.
struct dense_node
{
    // Its frame, and that frame's place in the stack.
    const frame* matrix = nullptr;
    index depth = 0;
    by_side< mask* > candidates = {};
    // What has been taken within this frame.
    by_side< mask* > chosen = {};
    // The weights of the candidates, and of all that has been taken.
    sizes total = {};
    sizes taken = {};
    corner_range range;

    // The weight of each candidate's non-neighbours among the candidates, valid
    // if the side is counted.
    by_side< index* > misses = {};
    by_side< bool > counted = {};

    // The share bound's columns, and their claims.
    side columns = black;
    float* claims = nullptr;

    // Room for a side's worth of each.
    by_side< float* > sums = {};
    index* trial_misses = nullptr;
    mask* trial_set = nullptr;

    // The side to look at first. Afterwards, what the verdict is about.
    side focus = black;
    index vertex = 0;
    std::size_t steps = 0;

    const frame_side& on(side s) const { return (*matrix)[s]; }
    index reach(side s) const { return taken[s] + total[s]; }

    // What is taken, with all candidates opposite side s.
    sizes extended(side s) const
    {
        return oriented(s, taken[s], reach(opposite(s)));
    }

    // What a corner needs of the candidates of side s.
    index need(side s, sizes corner) const { return corner[s] - taken[s]; }

    void exclude(side s, index v)
    {
        candidates[s][v / mask_bits] ^= mask_of(v);
        total[s] -= on(s).weight[v];
        counted[opposite(s)] = false;
    }
};

}}}} // namespace boost::graph::detail::biclique

#endif
