// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_GOAL_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_GOAL_HPP

#include <boost/graph/biclique/detail/graph/types.hpp>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The least sizes that are still worth finding, black ascending and white
// descending. A size is wanted if it dominates one of them.
using staircase = std::vector< sizes >;

// What a search is asked for. The search makes one call at a time, but from any
// of its threads.
class goal
{
public:
    // Only sizes that `most` dominates matter, which keeps the staircase short.
    // A corner with a zero side stands for the same corner with a one there:
    // one-sided bicliques need no search.
    virtual staircase wanted(sizes most) const = 0;

    // A biclique of this wanted size exists, so it is wanted no longer. What
    // was not wanted before never becomes so.
    virtual void accept(sizes found) = 0;

protected:
    goal() = default;
    goal(const goal&) = default;
    goal& operator=(const goal&) = default;
    ~goal() = default;
};

}}}} // namespace boost::graph::detail::biclique

#endif
