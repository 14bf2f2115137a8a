// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SEARCH_REQUEST_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SEARCH_REQUEST_HPP

#include <boost/graph/biclique/detail/graph/types.hpp>
#include <functional>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Each asks more of the processor than the one before.
enum class instruction_set
{
    portable,
    popcnt,
    avx2,
    avx512
};

// Thresholds of the search. No answer's size depends on them.
struct search_tuning
{
    // The search takes the best kernel up to this that the processor can run.
    instruction_set kernel = instruction_set::avx512;
    // Whether greedy bicliques raise the goal first.
    bool greedy = true;
    // How many times more of each side, multiplied, a band's ends may need.
    double band_width = 256;
    // A piece goes from lists to bits if it has at most this many pairs of
    // vertices, plus this many for each edge.
    index small_area = 4096;
    index area_per_edge = 16;
    // Twins are merged in a piece on bits with a side at least this large.
    index twins_from = 192;
    // The steps that a piece on bits takes before a local search helps it.
    std::uint64_t steps_before_walk = 100000;
    // Series parts are sought in a node whose sibling took this many steps, and
    // searches of such parts nest this deep at most, which bounds the stack.
    std::uint64_t steps_before_series = 100000;
    index series_depth = 12;
    // They are not sought where a vertex misses more than one in so many, as
    // the complement is then seldom disconnected.
    index series_sparseness = 8;
    // The steps on bits between looks at the other threads.
    std::size_t steps_per_advance = 1 << 12;
    // The steps that pay for waking a thread.
    std::uint64_t steps_per_handover = 1 << 17;
};

// A biclique of a compact_graph. Its size counts weights.
struct witness
{
    sizes size = {};
    by_side< std::vector< index > > vertices;
};

struct search_request
{
    unsigned threads = 1;
    // The search gives up after about this many steps.
    std::uint64_t budget = (std::numeric_limits< std::uint64_t >::max)();
    search_tuning tuning;
    // Called on the calling thread, while no other thread uses the goal, after
    // the goal has accepted something and now and then besides. Its argument
    // is what search_result::open would be if the search ended now.
    std::function< void(const std::vector< sizes >&) > report;
};

struct search_result
{
    // What the goal accepted, less what a later one dominates, black ascending.
    std::vector< witness > found;
    // False if the search was stopped, or ran out of budget.
    bool complete = true;
    // If not complete, one of these dominates each two-sided biclique that the
    // goal still wants.
    std::vector< sizes > open;
};

}}}} // namespace boost::graph::detail::biclique

#endif
