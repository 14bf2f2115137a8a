// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_TREE_SOLVER_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_TREE_SOLVER_HPP

#include <boost/graph/biclique/detail/combine/combiner.hpp>
#include <boost/graph/biclique/detail/combine/prime_quotient.hpp>
#include <boost/graph/biclique/detail/inquiry.hpp>
#include <boost/graph/biclique/detail/quotient_search.hpp>
#include <boost/graph/biclique/detail/search/vertex_maximum.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Answers a question on a tree that is not empty. The dynamic programme runs
// first, with what is known of the nodes that need a search. Each of those is
// then searched only for what would improve the answer in its context, unless
// another node's context, or the visitor, needs its whole maxbisize set.
class tree_solver
{
public:
    tree_solver(const canonical_tree& tree, knowledge& facts, inquiry& call)
        : m_tree(tree)
        , m_facts(facts)
        , m_sets(facts.table)
        , m_call(call)
        , m_combiner(tree, m_sets, call.control())
    {
    }

    // Throws run_stopped, with all that was found until then in the facts.
    void run()
    {
        m_call.watch().enter(biclique_phase::combining);
        m_combiner.fill(m_call.config().combine);
        try
        {
            publish();
            raise_node_events();
            if (!m_call.is_settled(m_facts) && m_call.needs_matching(m_facts))
                match();
            if (!m_call.is_settled(m_facts))
                search_in_contexts();
        }
        catch (const run_stopped&)
        {
            run_control unstoppable;
            combiner(m_tree, m_sets, unstoppable).refresh_all();
            publish();
            if (m_planned)
                m_call.narrow(m_facts, still_open(m_open));
            throw;
        }
    }

private:
    struct task
    {
        index node;
        bisize_set context;
    };

    void publish()
    {
        m_combiner.refresh_all();
        const bisize_view root = m_sets.set(m_tree, m_tree.root());
        m_facts.known = unite(view(m_facts.known), root);
        if (m_sets.is_exact(m_tree.root()))
            m_facts.possible = m_facts.known;
        m_call.learn(m_facts);
    }

    void raise_node_events()
    {
        observer& visitor = m_call.watch().visitor();
        const observer::interests listens = visitor.listens();
        if (!listens.nodes)
            return;
        bisize_set room;
        walk_tree(m_tree, m_call.watch(), [&](index node) {
            if (!listens.node_sets)
                return;
            if (m_call.asked().what == measure::frontier)
                make_exact(node);
            if (m_sets.is_exact(node))
                visitor.solve_node(node, m_sets.set(m_tree, node, room));
        });
        publish();
    }

    // The children are exact.
    void make_exact(index node)
    {
        if (m_sets.is_exact(node))
            return;
        m_combiner.refresh(node);
        if (m_sets.is_searched(node))
        {
            incumbent own({});
            own.offer(m_sets.set(m_tree, node));
            search_node(node, own, view(sizes {}), [](const bisize_set&) {});
            m_combiner.refresh(node);
        }
        m_sets[node].exact = true;
    }

    void make_children_exact(const tree_node& parent, index but = no_index)
    {
        std::vector< index > below;
        const auto add_children = [&](const tree_node& node) {
            for (index child = node.first_child; child < node.last_child;
                 ++child)
                if (child != but && !m_sets.is_exact(child))
                    below.push_back(child);
        };
        add_children(parent);
        for (std::size_t next = 0; next != below.size();)
            add_children(m_tree.nodes[below[next++]]);
        for (; !below.empty(); below.pop_back())
            make_exact(below.back());
    }

    void search_node(index node, incumbent& best, bisize_view context,
        const quotient_search::reporter& report)
    {
        m_call.watch().enter(biclique_phase::searching);
        const prime_quotient quotient(
            m_tree, node, m_call.control(), m_call.config().graph);
        quotient_search job(quotient.graph(), quotient.bimodules(m_sets), best,
            m_call.config(), m_call.control());
        const bool complete = job.run(context, report);
        for (const vertex_lists& biclique : job.found())
            m_sets.add_found(node, quotient.rroc(biclique));
        m_open = job.open();
        if (!complete)
            throw run_stopped();
    }

    // Leaves in each node's set a size with the node's most vertices.
    void match()
    {
        for (const index node : m_sets.open_nodes())
        {
            if (m_sets.is_searched(node) && !m_sets.is_exact(node))
                match_node(node);
            m_combiner.refresh(node);
        }
        publish();
        m_call.end_matching(m_facts);
    }

    // A bimodule gives one side or its most vertices, so its chain is short.
    void match_node(index node)
    {
        run_control& control = m_call.control();
        m_call.watch().enter(biclique_phase::searching);
        const prime_quotient quotient(
            m_tree, node, control, m_call.config().graph);
        std::vector< quotient_bimodule > bimodules = quotient.bimodules(m_sets);
        for (quotient_bimodule& m : bimodules)
        {
            incumbent most({ measure::vertices, {} });
            most.offer(view(m.set));
            m.set = unite(
                view(one_sided(extent(view(m.set)))), view(most.best()));
        }
        chain_expansion chains(quotient.graph(), bimodules);
        const witness found = maximum_vertex_biclique(
            chains.expand(all_vertices(quotient.graph()), control), control);
        m_sets.add_found(node, quotient.rroc(chains.contract(found.vertices)));
    }

    void search_in_contexts()
    {
        plan();
        publish();
        while (!m_tasks.empty())
        {
            const task& next = m_tasks.back();
            m_open.assign(1, m_tree.nodes[next.node].size);
            m_planned = true;
            if (m_call.best().wants_any(view(next.context), m_open[0]))
                search_node(next.node, m_call.best(), view(next.context),
                    [this](const bisize_set& open) {
                        m_call.report(
                            m_facts, [&] { return still_open(open); });
                    });
            m_tasks.pop_back();
        }
        publish();
        m_call.narrow(m_facts, {});
    }

    // Hands contexts down to the nodes that need a search. The largest of those
    // is searched last, so that a stop is likely to leave only that one open.
    void plan()
    {
        std::vector< task > pending;
        pending.push_back({ m_tree.root(), bisize_set(1) });
        while (!pending.empty())
        {
            task next = std::move(pending.back());
            pending.pop_back();
            const tree_node& node = m_tree.nodes[next.node];
            m_call.control().spend(next.context.size() + node.child_count());
            if (!m_call.best().wants_any(view(next.context), node.size))
                continue;
            if (!m_sets.is_searched(next.node))
            {
                hand_down(next, pending);
                continue;
            }
            make_children_exact(node);
            m_tasks.push_back(std::move(next));
            if (area(m_tasks.back().node) > area(m_tasks.front().node))
                std::swap(m_tasks.back(), m_tasks.front());
        }
    }

    // The children of a Parallel or K+S node do not meet in a biclique. Where
    // they do, the largest gets a context, made of the others' whole sets.
    void hand_down(const task& parent, std::vector< task >& pending)
    {
        const tree_node& node = m_tree.nodes[parent.node];
        if (has_offsets(node))
            return m_combiner.terms().for_each_offset(
                node, [&](index child, sizes offset) {
                    if (!m_sets.is_exact(child))
                        pending.push_back(
                            { child, unite({}, view(parent.context), offset) });
                });
        index heir = no_index;
        for (index child = node.first_child; child < node.last_child; ++child)
            if (!m_sets.is_exact(child)
                && (heir == no_index || area(child) > area(heir)))
                heir = child;
        if (heir == no_index)
            return;
        make_children_exact(node, heir);
        const bisize_view around = m_combiner.around(parent.node, heir);
        pending.push_back({ heir,
            copy_of(
                m_table.sum(view(parent.context), around, m_call.control())) });
    }

    std::uint64_t area(index node) const
    {
        return question().value(m_tree.nodes[node].size);
    }

    // Covers all that the tasks may yet find, given what is open in the last.
    bisize_set still_open(const bisize_set& open)
    {
        run_control unstoppable;
        m_table.reset(m_tree.nodes[m_tree.root()].size);
        for (const task& t : m_tasks)
            m_table.add_sums(view(t.context),
                &t == &m_tasks.back() ? view(open)
                                      : view(m_tree.nodes[t.node].size),
                {}, unstoppable);
        return copy_of(m_table.result());
    }

    const canonical_tree& m_tree;
    knowledge& m_facts;
    node_sets& m_sets;
    inquiry& m_call;
    combiner m_combiner;
    dominance_table m_table;
    // Once planned, the searches that remain; the last is under way, and
    // m_open covers what it may yet find in its node.
    std::vector< task > m_tasks;
    bool m_planned = false;
    bisize_set m_open;
};

}}}} // namespace boost::graph::detail::biclique

#endif
