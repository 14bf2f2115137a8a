// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_RUN_CONTROL_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_RUN_CONTROL_HPP

#include <boost/config.hpp>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Unwinds a run that was asked to stop. It never leaves the library.
struct run_stopped
{
};

// Asks now and then whether the run should end. One thread uses it.
class run_control
{
public:
    run_control() = default;
    explicit run_control(std::function< bool() > should_stop)
        : m_should_stop(std::move(should_stop))
    {
    }

    // Counts steps of a few nanoseconds each, and polls after enough of them.
    void spend(std::size_t steps)
    {
        m_steps += steps;
        if (m_steps >= steps_between_polls)
            poll();
    }

    // Counts the steps, and polls at once.
    void poll_after(std::size_t steps)
    {
        m_steps += steps;
        poll();
    }

    // Throws run_stopped, or whatever the caller's visitor throws.
    BOOST_NOINLINE void poll()
    {
        m_earlier_steps += m_steps;
        m_steps = 0;
        m_stopped = m_stopped || (m_should_stop && m_should_stop());
        if (m_stopped)
            throw run_stopped();
    }

    bool stopped() const { return m_stopped; }
    std::uint64_t steps() const { return m_earlier_steps + m_steps; }

private:
    static constexpr std::size_t steps_between_polls = 1 << 15;

    std::function< bool() > m_should_stop;
    std::uint64_t m_earlier_steps = 0;
    std::size_t m_steps = 0;
    bool m_stopped = false;
};

}}}} // namespace boost::graph::detail::biclique

#endif
