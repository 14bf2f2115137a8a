// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_NODE_EXPORT_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_NODE_EXPORT_HPP

#include <boost/graph/biclique/detail/search/frame_stack.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The subgraph that some of a frame's vertices induce.
BOOST_NOINLINE inline compact_graph frame_subgraph(
    const frame& from, const vertex_lists& kept, run_control& control)
{
    compact_graph g;
    for (side s : { black, white })
    {
        g.weight[s] = kept[s];
        for (index& v : g.weight[s])
            v = from[s].weight[v];
    }
    g.dense = true;
    g.bits[black] = bit_matrix(g.size(black), g.size(white));
    for (index b = 0; b < g.size(black); ++b)
    {
        for (index w = 0; w < g.size(white); ++w)
        {
            const index u = kept[white][w];
            if ((from[black].column(u / mask_bits)[kept[black][b]] & mask_of(u))
                == 0)
                set_bit(g.bits[black][b], w);
        }
        control.spend(g.size(white));
    }
    g.bits[white] = transposed(g.bits[black], control);
    return g;
}

// What a node has taken, with all its candidates opposite side s.
BOOST_NOINLINE inline witness one_sided_extension(
    const frame_stack& frames, const dense_node& node, side s)
{
    const side other = opposite(s);
    witness found = { node.extended(s), frames.taken_vertices(node) };
    frames.expand(node.depth, other,
        members(node.candidates[other], node.on(other).masks),
        found.vertices[other]);
    return found;
}

// A node as a piece that refers to nothing of this thread's. The node's
// one-sided extensions must have been offered.
BOOST_NOINLINE inline std::unique_ptr< piece > node_as_piece(
    const frame_stack& frames, const dense_node& node, run_control& control)
{
    auto part = std::make_unique< piece >();
    auto from = std::make_shared< origin >();
    from->taken = frames.taken_vertices(node);
    part->from = from;
    part->taken = node.taken;
    vertex_lists kept;
    std::vector< index > meant;
    for (side s : { black, white })
    {
        part->floor[s] = (std::max)(node.range.floor()[s], node.taken[s] + 1);
        kept[s] = members(node.candidates[s], node.on(s).masks);
        for (index v : kept[s])
        {
            meant.clear();
            frames.expand(node.depth, s, { v }, meant);
            from->add(s, meant);
        }
    }

    compact_graph g = frame_subgraph(*node.matrix, kept, control);
    convert_to_lists(g, control);
    piece_writer writer(
        *part, { { g.size(black), g.size(white) } }, count_edges(g));
    for (index w = 0; w < g.size(white); ++w)
        kept[white][w] = writer.add_column(w, g.weight[white][w]);
    for (index b = 0; b < g.size(black); ++b)
    {
        writer.add_row(
            b, g.weight[black][b], g.lists[black][b], kept[white].data());
        control.spend(g.size(white));
    }
    writer.finish();
    return part;
}

}}}} // namespace boost::graph::detail::biclique

#endif
