// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_SEARCH_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_SEARCH_HPP

#include <boost/graph/biclique/detail/search/local_search.hpp>
#include <boost/graph/biclique/detail/search/node_stack.hpp>
#include <boost/graph/biclique/detail/search/series_split.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Branch and bound on a piece as a bit matrix. A branch leaves a vertex out
// first and takes it later: the vertex is a poor one, so good bicliques come
// early.
class dense_search
{
public:
    dense_search(staircase_copy& wanted, run_control& control,
        const search_tuning& tuning, search_function search)
        : m_wanted(wanted)
        , m_control(control)
        , m_tuning(tuning)
        , m_search(search)
        , m_kernel(choose_kernel(tuning.kernel))
        , m_frames(m_kernel, control)
        , m_stack(m_frames)
        , m_node(m_stack.current())
        , m_walker(m_frames, m_kernel, wanted, control)
    {
    }

    // The piece must outlive the search.
    void start(const piece& p)
    {
        m_piece = &p;
        m_stack.start(p);
        m_floor = p.floor;
        m_steps = 0;
        m_next_walk = m_tuning.steps_before_walk;
        m_seek_twins = p.size(opposite(m_node.columns)) >= m_tuning.twins_from;
        m_seek_series = m_tuning.steps_before_series == 0;
    }

    // Works until the piece is done, and returns true, or for a little while.
    bool advance()
    {
        if (m_steps >= m_next_walk)
        {
            m_walker.walk(*m_piece,
                (m_steps < longest_walk ? m_steps : longest_walk) / 16);
            m_next_walk = 2 * m_steps + 1;
        }
        bool alive = m_wanted.range_above(m_floor, m_node.range);
        for (m_node.steps = 0;
             alive && m_node.steps < m_tuning.steps_per_advance;)
            alive = visit();
        m_floor = m_node.range.floor();
        m_steps += m_node.steps;
        m_control.spend(m_node.steps);
        return !alive;
    }

    // Moves the oldest waiting node into a piece of its own, if there is one.
    std::unique_ptr< piece > give_away()
    {
        if (!m_stack.any_waiting())
            return nullptr;
        const dense_node node = m_stack.remove_oldest();
        for (side s : { black, white })
            if (m_wanted.wants(node.extended(s)))
                m_wanted.offer(one_sided_extension(m_frames, node, s));
        return node_as_piece(m_frames, node, m_control);
    }

private:
    static constexpr std::uint64_t longest_walk = 1 << 26;

    // False if no node is left.
    bool visit()
    {
        switch (m_kernel.apply_bounds(m_node))
        {
        case verdict::dead:
            return resume();
        case verdict::improves:
            m_wanted.offer(one_sided_extension(m_frames, m_node, m_node.focus));
            m_node.steps += m_node.reach(black) + m_node.reach(white);
            return m_wanted.range_above(m_node.range.floor(), m_node.range);
        case verdict::shrinks:
            return true;
        default:
            return branch();
        }
    }

    bool branch()
    {
        if (m_seek_twins || worth_a_frame())
            m_stack.cut_frame(std::exchange(m_seek_twins, false));
        else if (m_seek_series && solve_as_series())
            return resume();
        else
            m_stack.branch(m_wanted.version(), m_steps + m_node.steps);
        return true;
    }

    bool resume()
    {
        if (!m_stack.any_waiting())
            return false;
        const waiting_node waiting = m_stack.resume();
        // A node is likely to be about as hard as its sibling was.
        m_seek_series = m_steps + m_node.steps - waiting.steps
            >= m_tuning.steps_before_series;
        return waiting.version == m_wanted.version()
            || m_wanted.range_above(waiting.range.floor(), m_node.range);
    }

    // When the kernels' work would halve.
    bool worth_a_frame() const
    {
        const sizes now
            = { { m_node.on(black).masks, m_node.on(white).masks } };
        sizes count = m_node.total;
        for (side s : { black, white })
            if (m_node.on(s).weighted)
            {
                count[s] = 0;
                for (index k = 0; k < now[s]; ++k)
                    count[s] += count_bits(m_node.candidates[s][k]);
            }
        return 2 * std::uint64_t(masks_for(count[black]))
            * masks_for(count[white])
            <= std::uint64_t(now[black]) * now[white];
    }

    BOOST_NOINLINE bool solve_as_series()
    {
        const side s = m_node.focus;
        if (m_tuning.series_depth == 0
            || m_node.misses[s][m_node.vertex]
                > m_node.total[opposite(s)] / m_tuning.series_sparseness)
            return false;
        m_seek_series = m_tuning.steps_before_series == 0;
        series_split split(m_frames, m_node, m_control, m_search);
        if (!split.find_parts())
            return false;

        const std::uint64_t before = m_control.steps();
        split.solve(m_wanted, m_tuning);
        m_steps += m_control.steps() - before;
        return true;
    }

    staircase_copy& m_wanted;
    run_control& m_control;
    const search_tuning& m_tuning;
    search_function m_search;
    kernel m_kernel;
    frame_stack m_frames;
    node_stack m_stack;
    dense_node& m_node;
    local_search m_walker;

    const piece* m_piece = nullptr;
    // The current node's, while its range may be void.
    sizes m_floor = {};
    std::uint64_t m_steps = 0;
    std::uint64_t m_next_walk = 0;
    bool m_seek_twins = false;
    bool m_seek_series = false;
};

}}}} // namespace boost::graph::detail::biclique

#endif
