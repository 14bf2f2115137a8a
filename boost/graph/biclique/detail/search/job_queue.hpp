// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_JOB_QUEUE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_JOB_QUEUE_HPP

#include <boost/graph/biclique/detail/search/sweep.hpp>
#include <chrono>
#include <condition_variable>
#include <mutex>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Work that any thread can do: a piece, a sweep, or else its whole band.
struct job
{
    index band = 0;
    std::unique_ptr< piece > part;
    std::shared_ptr< sweep > pivots;
};

// Hands out the bands, and what busy threads give away when others are idle.
class job_queue
{
public:
    explicit job_queue(std::vector< sizes > floors)
        : m_floors(std::move(floors))
        , m_unfinished(m_floors.size(), 1)
        , m_total(m_floors.size())
    {
        for (std::size_t band = m_floors.size(); band-- > 0;)
            m_jobs.push_back({ static_cast< index >(band), nullptr, nullptr });
    }

    sizes floor(index band) const { return m_floors[band]; }

    bool hungry() const { return m_hungry.load(std::memory_order_relaxed); }

    void give(job given)
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        ++m_unfinished[given.band];
        ++m_total;
        m_jobs.push_back(std::move(given));
        note_hunger();
        m_changed.notify_one();
    }

    // False once all work is finished. Polls while it waits.
    bool take(job& taken, run_control& control)
    {
        std::unique_lock< std::mutex > lock(m_mutex);
        while (m_jobs.empty() && m_total != 0)
        {
            ++m_idle;
            note_hunger();
            // Not wait_for: older thread sanitizers miss its unlocking.
            m_changed.wait_until(lock,
                std::chrono::system_clock::now()
                    + std::chrono::milliseconds(5));
            --m_idle;
            lock.unlock();
            control.poll();
            lock.lock();
        }
        if (m_jobs.empty())
            return false;
        taken = std::move(m_jobs.back());
        m_jobs.pop_back();
        note_hunger();
        return true;
    }

    void finish(index band)
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        --m_unfinished[band];
        if (--m_total == 0)
            m_changed.notify_all();
    }

    std::vector< sizes > unfinished_floors()
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        std::vector< sizes > floors;
        for (std::size_t band = 0; band < m_floors.size(); ++band)
            if (m_unfinished[band] != 0)
                floors.push_back(m_floors[band]);
        return floors;
    }

private:
    void note_hunger()
    {
        m_hungry.store(m_idle > m_jobs.size(), std::memory_order_relaxed);
    }

    const std::vector< sizes > m_floors;
    std::vector< job > m_jobs;
    // Jobs queued or under way, by band and in all.
    std::vector< index > m_unfinished;
    std::size_t m_total;
    std::size_t m_idle = 0;
    std::atomic< bool > m_hungry { false };
    std::mutex m_mutex;
    std::condition_variable m_changed;
};

}}}} // namespace boost::graph::detail::biclique

#endif
