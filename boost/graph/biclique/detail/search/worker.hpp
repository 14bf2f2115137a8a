// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_WORKER_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_WORKER_HPP

#include <boost/graph/biclique/detail/search/dense_search.hpp>
#include <boost/graph/biclique/detail/search/job_queue.hpp>
#include <boost/graph/biclique/detail/search/pivoting.hpp>
#include <boost/graph/biclique/detail/search/whole_graph.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// One thread's part in a search. A piece is peeled, and then searched on bits
// if it is dense, or else swept, which gives more pieces.
class worker
{
public:
    worker(const whole_graph& g, shared_goal& shared, job_queue& jobs,
        run_control& control, const search_tuning& tuning,
        search_function search)
        : m_graph(g)
        , m_jobs(jobs)
        , m_control(control)
        , m_tuning(tuning)
        , m_wanted(shared)
        , m_peeler(m_wanted, control)
        , m_cutter(m_wanted, control)
        , m_dense(m_wanted, control, tuning, search)
    {
    }

    void run()
    {
        for (job next; m_jobs.take(next, m_control); m_jobs.finish(m_band))
        {
            m_band = next.band;
            if (next.pivots)
                m_sweeps.push_back(std::move(next.pivots));
            else if (next.part)
                solve(*next.part);
            else
            {
                m_graph.cut(m_jobs.floor(m_band), m_piece, m_control);
                solve(m_piece);
            }
            finish_sweeps();
        }
    }

private:
    void solve(piece& p)
    {
        if (!m_peeler.peel(p))
            return;
        const double area = double(p.size(black)) * p.size(white);
        if (area
            > m_tuning.small_area + double(p.edges()) * m_tuning.area_per_edge)
            return m_sweeps.push_back(sweep_maker(p, m_control).make());

        m_dense.start(p);
        while (!m_dense.advance())
            if (should_share() && !share_sweep())
                if (std::unique_ptr< piece > part = m_dense.give_away())
                    m_jobs.give({ m_band, std::move(part), nullptr });
    }

    void finish_sweeps()
    {
        while (!m_sweeps.empty())
        {
            const index pivot = m_sweeps.back()->next++;
            if (pivot >= m_sweeps.back()->pivots())
                m_sweeps.pop_back();
            else if (m_cutter.cut(m_sweeps.back(), pivot, m_piece))
                solve(m_piece);
            if (should_share())
                share_sweep();
        }
        m_piece.from = nullptr;
    }

    bool should_share()
    {
        if (!m_jobs.hungry() || m_control.steps() < m_next_handover)
            return false;
        m_next_handover = m_control.steps() + m_tuning.steps_per_handover;
        return true;
    }

    bool share_sweep()
    {
        for (const std::shared_ptr< sweep >& shared : m_sweeps)
            if (shared->next < shared->pivots())
            {
                m_jobs.give({ m_band, nullptr, shared });
                return true;
            }
        return false;
    }

    const whole_graph& m_graph;
    job_queue& m_jobs;
    run_control& m_control;
    const search_tuning& m_tuning;
    staircase_copy m_wanted;
    piece_peeler m_peeler;
    pivot_cutter m_cutter;
    dense_search m_dense;

    index m_band = 0;
    piece m_piece;
    std::vector< std::shared_ptr< sweep > > m_sweeps;
    std::uint64_t m_next_handover = 0;
};

}}}} // namespace boost::graph::detail::biclique

#endif
