// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_CONTEXT_GOAL_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_COMBINE_CONTEXT_GOAL_HPP

#include <boost/graph/biclique/detail/combine/goal.hpp>
#include <boost/graph/biclique/detail/combine/incumbent.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The least sizes up to `most` that the set does not cover.
inline staircase corners_above(bisize_view set, sizes most)
{
    staircase corners;
    corners.reserve(std::size_t(set.size()) + 1);
    index blacks = 0;
    for (const sizes x : set)
    {
        if (x[white] < most[white])
            corners.push_back({ { blacks, x[white] + 1 } });
        blacks = x[black] + 1;
    }
    if (blacks <= most[black])
        corners.push_back({ { blacks, 0 } });
    return corners;
}

// The goal of a search in one part of a graph. The part's context is the
// maxbisize set of what is fully adjacent to it, and a size is wanted if the
// incumbent wants its sum with some size of the context.
class context_goal final : public goal
{
public:
    // `part` counts the part's vertices. A context longer than `longest` is
    // too slow to consult after each improvement, and is consulted once.
    context_goal(
        incumbent& whole, bisize_view context, sizes part, index longest)
        : m_whole(whole)
        , m_context(context)
        , m_consulted_once(context.size() > longest)
    {
        if (m_consulted_once)
            m_part.offer(view(unwanted_in_context(part)));
    }

    staircase wanted(sizes most) const override
    {
        return corners_above(view(m_consulted_once ? m_part.unwanted(most)
                                                   : unwanted_in_context(most)),
            most);
    }

    void accept(sizes found) override
    {
        m_whole.offer(m_context, found);
        if (m_consulted_once)
            m_part.offer(view(found));
    }

private:
    bisize_set unwanted_in_context(sizes most) const
    {
        bisize_set result = m_whole.unwanted(most, m_context[0]);
        for (index i = 1; i < m_context.size(); ++i)
            result = intersect(
                view(result), view(m_whole.unwanted(most, m_context[i])));
        return result;
    }

    incumbent& m_whole;
    bisize_view m_context;
    bool m_consulted_once;
    incumbent m_part { question {} };
};

}}}} // namespace boost::graph::detail::biclique

#endif
