// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SEARCH_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SEARCH_HPP

#include <boost/graph/biclique/detail/search/bands.hpp>
#include <boost/graph/biclique/detail/search/crew.hpp>
#include <boost/graph/biclique/detail/search/greedy.hpp>
#include <boost/graph/biclique/detail/search/worker.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Finds the two-sided bicliques that the goal wants, until it wants none that
// the graph has.
inline search_result search(const compact_graph& g, goal& sought,
    run_control& control, const search_request& request);

// One search, as the calling thread sees it. That thread works like any other,
// and when it polls it also reports, keeps the budget and starts the crew.
class search_run
{
public:
    search_run(const whole_graph& g, goal& sought, run_control& caller,
        const search_request& request)
        : m_graph(g)
        , m_caller(caller)
        , m_request(request)
        , m_goal(sought, g.most())
        , m_control([this] { return poll(); })
    {
    }

    search_result run()
    {
        search_result result;
        try
        {
            work();
        }
        catch (const run_stopped&)
        {
            result.complete = false;
        }
        m_crew.dismiss();
        if (!result.complete)
            result.open = open();
        report();
        result.found = m_goal.release();
        return result;
    }

private:
    void work()
    {
        staircase_copy wanted(m_goal);
        if (m_request.tuning.greedy)
            for (side s : { black, white })
                greedy_walk(m_graph, s, wanted, m_control).run();
        m_jobs = std::make_unique< job_queue >(
            band_floors(m_graph, wanted, m_request.tuning.band_width));
        m_bands_from = m_control.steps();
        hire();
        do_jobs(m_control);
        m_caller.spend(uncounted_steps());
    }

    void do_jobs(run_control& control)
    {
        worker(m_graph, m_goal, *m_jobs, control, m_request.tuning, search)
            .run();
    }

    bool poll()
    {
        m_caller.poll_after(uncounted_steps());
        m_crew.check();
        if (m_goal.version() != m_reported
            || m_control.steps() >= m_next_report)
            report();
        hire();
        return m_control.steps() > m_request.budget;
    }

    // Those that the caller has not been told of.
    std::size_t uncounted_steps()
    {
        const std::uint64_t before
            = std::exchange(m_counted, m_control.steps());
        return static_cast< std::size_t >(m_counted - before);
    }

    // A short search is over before a thread would have started.
    void hire()
    {
        if (m_jobs && !m_crew.started() && m_request.threads > 1
            && m_control.steps() - m_bands_from
                >= m_request.tuning.steps_per_handover)
            m_crew.start(m_request.threads - 1,
                [this](run_control& control) { do_jobs(control); });
    }

    const std::vector< sizes >& open()
    {
        std::vector< sizes > floors
            = m_jobs ? m_jobs->unfinished_floors() : std::vector< sizes >(1);
        if (floors != m_open_floors)
        {
            m_open = floors.empty() ? floors : open_sizes(m_graph, floors);
            m_open_floors.swap(floors);
        }
        return m_open;
    }

    void report()
    {
        m_next_report = m_control.steps() + steps_between_reports;
        m_reported = m_goal.version();
        if (m_request.report)
        {
            const std::vector< sizes >& sizes = open();
            m_goal.while_locked([&] { m_request.report(sizes); });
        }
    }

    static constexpr std::uint64_t steps_between_reports = 1 << 23;

    const whole_graph& m_graph;
    run_control& m_caller;
    const search_request& m_request;
    shared_goal m_goal;
    run_control m_control;
    std::unique_ptr< job_queue > m_jobs;
    std::uint64_t m_bands_from = 0;
    std::uint64_t m_counted = 0;

    unsigned m_reported = 0;
    std::uint64_t m_next_report = 0;
    std::vector< sizes > m_open_floors;
    std::vector< sizes > m_open;

    // Last, so that the threads end before what they use.
    crew m_crew;
};

inline search_result search(const compact_graph& g, goal& sought,
    run_control& control, const search_request& request)
{
    std::unique_ptr< const whole_graph > whole;
    try
    {
        whole = std::make_unique< const whole_graph >(g, control);
    }
    catch (const run_stopped&)
    {
        sizes all = {};
        for (side s : { black, white })
            for (index weight : g.weight[s])
                all[s] += weight;
        return { {}, false, { all } };
    }
    if (whole->most()[black] == 0)
        return {};
    return search_run(*whole, sought, control, request).run();
}

}}}} // namespace boost::graph::detail::biclique

#endif
