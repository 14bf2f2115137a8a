// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_CREW_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_CREW_HPP

#include <atomic>
#include <boost/graph/biclique/detail/graph/run_control.hpp>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The threads that help the calling one. They end before the crew does.
class crew
{
public:
    crew() = default;
    crew(const crew&) = delete;
    crew& operator=(const crew&) = delete;
    ~crew() { dismiss(); }

    bool started() const { return m_started; }

    // Starts as many of them as the system allows.
    void start(unsigned count, const std::function< void(run_control&) >& work)
    {
        m_started = true;
        try
        {
            while (m_threads.size() < count)
                m_threads.emplace_back([this, work] { serve(work); });
        }
        catch (const std::system_error&)
        {
            // The answer does not depend on their number.
        }
    }

    // Throws what a thread has thrown, if any has.
    void check()
    {
        if (!m_failed)
            return;
        dismiss();
        std::rethrow_exception(m_failure);
    }

    void dismiss()
    {
        m_dismissed = true;
        for (std::thread& thread : m_threads)
            thread.join();
        m_threads.clear();
    }

private:
    void serve(const std::function< void(run_control&) >& work)
    {
        try
        {
            run_control control([this] { return m_dismissed.load(); });
            work(control);
        }
        catch (const run_stopped&)
        {
            // The calling thread knows: it dismissed the crew.
        }
        catch (...)
        {
            if (!m_failed.exchange(true))
                m_failure = std::current_exception();
        }
    }

    std::vector< std::thread > m_threads;
    bool m_started = false;
    std::atomic< bool > m_dismissed { false };
    std::atomic< bool > m_failed { false };
    // Read only after the threads have been joined.
    std::exception_ptr m_failure;
};

}}}} // namespace boost::graph::detail::biclique

#endif
