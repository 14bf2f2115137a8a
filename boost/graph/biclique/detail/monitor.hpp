// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_MONITOR_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_MONITOR_HPP

#include <boost/graph/biclique/detail/combine/bisize_set.hpp>
#include <boost/graph/biclique/detail/decompose/tree.hpp>
#include <boost/graph/biclique/detail/graph/buffer.hpp>
#include <boost/graph/biclique/detail/graph/run_control.hpp>
#include <boost/graph/biclique/options.hpp>
#include <boost/graph/biclique/visitor.hpp>
#include <chrono>

namespace boost { namespace graph { namespace detail { namespace biclique {

inline bisize to_bisize(sizes x) { return { x[black], x[white] }; }

// The caller's visitor, as the core sees it.
class observer
{
public:
    // Which events the visitor has hidden.
    struct interests
    {
        bool nodes;
        bool node_sets;
        bool progress;
    };

    virtual interests listens() const = 0;
    virtual void discover_node(index node) = 0;
    virtual void solve_node(index node, bisize_view set) = 0;
    virtual void finish_node(index node) = 0;
    virtual void improve_biclique(sizes size) = 0;
    virtual void report_progress(const biclique_progress& progress) = 0;
    virtual bool should_stop() = 0;

protected:
    observer() = default;
    observer(const observer&) = default;
    observer& operator=(const observer&) = default;
    ~observer() = default;
};

// Keeps one call's clock: it ends the run, and paces the progress events.
class monitor
{
public:
    monitor(observer& visitor, const biclique_options& options)
        : m_visitor(visitor)
        , m_limit(options.time_limit)
        , m_reports(visitor.listens().progress)
        , m_control([this] { return poll(); })
    {
    }
    monitor(const monitor&) = delete;
    monitor& operator=(const monitor&) = delete;

    observer& visitor() const { return m_visitor; }
    run_control& control() { return m_control; }

    void enter(biclique_phase phase)
    {
        m_progress.phase = phase;
        m_control.poll();
    }

    // A bound takes time to work out, so a search asks before it gives one.
    bool wants_update() const
    {
        return m_reports && elapsed() >= m_next_update;
    }

    BOOST_NOINLINE void update(sizes best, std::uint64_t upper_bound)
    {
        m_progress.best = to_bisize(best);
        m_progress.upper_bound = upper_bound;
        m_next_update = elapsed() + report_interval() / 4;
    }

private:
    using clock = std::chrono::steady_clock;
    using seconds = std::chrono::duration< double >;

    static seconds report_interval() { return seconds(0.25); }

    seconds elapsed() const { return clock::now() - m_start; }

    bool poll()
    {
        const seconds now = elapsed();
        if (m_reports && now >= m_next_report)
        {
            m_next_report = now + report_interval();
            m_visitor.report_progress(m_progress);
        }
        return m_visitor.should_stop() || now >= m_limit;
    }

    observer& m_visitor;
    clock::time_point m_start = clock::now();
    seconds m_limit;
    bool m_reports;
    seconds m_next_report {};
    seconds m_next_update {};
    biclique_progress m_progress = { biclique_phase::reading, {},
        (std::numeric_limits< std::uint64_t >::max)() };
    run_control m_control;
};

// Raises the node events of a tree that is not empty, depth first.
// before_finish(node) comes after the node's children.
template < class Function >
void walk_tree(
    const canonical_tree& tree, monitor& watch, Function before_finish)
{
    struct frame
    {
        index node;
        index next_child;
    };
    buffer< frame > stack;
    const auto discover = [&](index node) {
        watch.visitor().discover_node(node);
        stack.push_back({ node, tree.nodes[node].first_child });
    };
    discover(tree.root());
    while (!stack.empty())
    {
        watch.control().poll();
        const index node = stack.back().node;
        if (stack.back().next_child != tree.nodes[node].last_child)
        {
            discover(stack[stack.size() - 1].next_child++);
            continue;
        }
        before_finish(node);
        watch.visitor().finish_node(node);
        stack.pop_back();
    }
}

}}}} // namespace boost::graph::detail::biclique

#endif
