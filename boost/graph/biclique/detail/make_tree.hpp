// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_MAKE_TREE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_MAKE_TREE_HPP

#include <boost/graph/biclique/detail/decompose/decompose.hpp>
#include <boost/graph/biclique/detail/inquiry.hpp>
#include <boost/graph/biclique/detail/requirements.hpp>
#include <boost/graph/biclique/detail/visitor_observer.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Runs steps of which a stop is a normal end.
template < class Function >
void until_stopped(Function steps)
{
    try
    {
        steps();
    }
    catch (const run_stopped&)
    {
        // The run's control remembers it.
    }
}

// The only step that sees the caller's graph. Its vertices go to the tree.
template < class Graph, class Iterator, class ColorMap >
compact_graph read_and_survey(const Graph& g, Iterator first, Iterator last,
    ColorMap color, labelled_tree< vertex_of< Graph > >& tree, knowledge& facts,
    inquiry& call)
{
    auto read
        = biclique::read_checked(typename can_read< Graph, ColorMap >::type(),
            g, first, last, color, call.control(), call.config().graph);
    tree.by_number = std::move(read.vertices);
    survey(read.graph, facts);
    call.begin(facts);
    return std::move(read.graph);
}

// The graph is of no more use afterwards, and gives its memory back.
BOOST_NOINLINE inline canonical_tree build_tree(compact_graph& g, inquiry& call)
{
    call.watch().enter(biclique_phase::decomposing);
    const compact_graph consumed = std::move(g);
    return decompose(consumed, call.control(), call.config().graph);
}

template < class Graph, class Iterator, class ColorMap, class Visitor >
bimodular_tree< vertex_of< Graph > > make_tree(const Graph& g, Iterator first,
    Iterator last, ColorMap color, Visitor& visitor, const settings& config)
{
    using vertex = vertex_of< Graph >;
    observer_for< Visitor, Graph, vertex > events(biclique::unwrap(visitor), g);
    inquiry call({}, events, config);
    auto tree = std::make_shared< labelled_tree< vertex > >();
    const auto facts = std::make_shared< knowledge >();
    biclique::until_stopped([&] {
        compact_graph graph = biclique::read_and_survey(
            g, first, last, color, *tree, *facts, call);
        tree->set_shape(build_tree(graph, call), call.control());
        tree->remember(tree->recall(), facts);
        events.attach(tree);
        if (events.listens().nodes && !tree->shape.nodes.empty())
            walk_tree(tree->shape, call.watch(), [](index) {});
    });
    if (call.control().stopped())
    {
        // The visitor may hold nodes of the tree, so that stays as it is.
        auto stump = std::make_shared< labelled_tree< vertex > >();
        stump->by_number = tree->by_number;
        stump->remember(stump->recall(), facts);
        tree = std::move(stump);
    }
    return tree_access::make< bimodular_tree< vertex > >(
        tree_pointer< vertex >(std::move(tree)));
}

}}}} // namespace boost::graph::detail::biclique

#endif
