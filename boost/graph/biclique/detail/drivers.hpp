// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_DRIVERS_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_DRIVERS_HPP

#include <boost/graph/biclique/detail/giant_component.hpp>
#include <boost/graph/biclique/detail/make_tree.hpp>
#include <boost/graph/biclique/detail/tree_solver.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// search_directly and the solve functions throw run_stopped, and leave in the
// facts what they have found until then.

// Most sparse graphs are one large Prime node, which a short search settles in
// less time than the tree takes. One of many small components is left to
// the tree, which takes each apart quickly, however hard it is to search.
inline void search_directly(
    const compact_graph& g, knowledge& facts, inquiry& call)
{
    search_request request = call.config().request();
    request.budget = call.config().direct_steps
        + call.config().direct_steps_per_edge * g.lists[black].targets.size();
    if (g.dense || request.budget == 0
        || !has_giant_component(g, call.control()))
        return;
    call.watch().enter(biclique_phase::searching);
    if (call.needs_matching(facts))
    {
        facts.add(maximum_vertex_biclique(g, call.control()));
        call.end_matching(facts);
        if (call.is_settled(facts))
            return;
    }
    const sizes all = { { g.size(black), g.size(white) } };
    const sizes nothing = {};
    context_goal goal(call.best(), view(nothing), all, 1);
    request.report = [&](const std::vector< sizes >& open) {
        call.report(facts, [&] { return dominant(open, all); });
    };
    search_result result = search(g, goal, call.control(), request);
    for (witness& found : result.found)
        facts.add(std::move(found));
    call.narrow(facts, dominant(result.open, all));
    call.learn(facts);
    if (call.control().stopped())
        throw run_stopped();
}

inline void solve_tree(
    const canonical_tree& tree, knowledge& facts, inquiry& call)
{
    if (!tree.nodes.empty())
        tree_solver(tree, facts, call).run();
}

// For a visitor that listens for no node, so the tree may be left out.
BOOST_NOINLINE inline void solve_graph(
    compact_graph& g, canonical_tree& tree, knowledge& facts, inquiry& call)
{
    call.control().poll();
    if (!call.is_settled(facts))
        search_directly(g, facts, call);
    if (call.is_settled(facts))
        return;
    tree = build_tree(g, call);
    solve_tree(tree, facts, call);
}

// The facts once the call has had its turn on a tree that remembers.
inline std::shared_ptr< const knowledge > recall_or_solve(
    const solved_tree& tree, inquiry& call)
{
    std::shared_ptr< const knowledge > before = tree.recall();
    call.begin(*before);
    const bool was_combined = before->table.node_count() != 0;
    if (was_combined && call.is_settled(*before)
        && !call.watch().visitor().listens().nodes)
        return before;
    auto after = std::make_shared< knowledge >(*before);
    until_stopped([&] { solve_tree(tree.shape, *after, call); });
    tree.remember(before, after);
    return after;
}

// How a call has ended. If it needed no tree, the tree has only the vertices.
template < class Vertex >
struct outcome
{
    tree_pointer< Vertex > tree;
    std::shared_ptr< const knowledge > facts;
    incumbent best;
    bool optimal;
};

template < class Vertex >
outcome< Vertex > conclude(tree_pointer< Vertex > tree,
    std::shared_ptr< const knowledge > facts, inquiry& call)
{
    call.learn(*facts);
    call.announce();
    const bool optimal = call.is_optimal(*facts);
    return { std::move(tree), std::move(facts), std::move(call.best()),
        optimal };
}

template < class Vertex, class Visitor >
outcome< Vertex > ask_tree(const bimodular_tree< Vertex >& tree, question asked,
    Visitor& visitor, const settings& config)
{
    observer_for< Visitor, bimodular_tree< Vertex >, Vertex > events(
        biclique::unwrap(visitor), tree);
    const tree_pointer< Vertex > data = tree_access::data(tree);
    events.attach(data);
    inquiry call(asked, events, config);
    return biclique::conclude(data, recall_or_solve(*data, call), call);
}

template < class Graph, class Iterator, class ColorMap, class Visitor >
outcome< vertex_of< Graph > > ask_graph(const Graph& g, Iterator first,
    Iterator last, ColorMap color, question asked, Visitor& visitor,
    const settings& config)
{
    using vertex = vertex_of< Graph >;
    observer_for< Visitor, Graph, vertex > events(biclique::unwrap(visitor), g);
    inquiry call(asked, events, config);
    const auto tree = std::make_shared< labelled_tree< vertex > >();
    const auto facts = std::make_shared< knowledge >();
    biclique::until_stopped([&] {
        compact_graph graph = biclique::read_and_survey(
            g, first, last, color, *tree, *facts, call);
        if (!decltype(events)::hears_nodes::value)
            return solve_graph(graph, tree->shape, *facts, call);
        tree->set_shape(build_tree(graph, call), call.control());
        events.attach(tree);
        solve_tree(tree->shape, *facts, call);
    });
    return biclique::conclude< vertex >(tree, facts, call);
}

}}}} // namespace boost::graph::detail::biclique

#endif
