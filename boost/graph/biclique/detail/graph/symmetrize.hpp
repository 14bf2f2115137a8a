// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_SYMMETRIZE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_GRAPH_SYMMETRIZE_HPP

#include <boost/graph/biclique/detail/graph/compact_graph.hpp>
#include <boost/graph/biclique/detail/graph/transpose.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The union of two sets of lists over the same rows and columns.
inline neighbour_lists united(const neighbour_lists& one,
    const neighbour_lists& other, index columns, run_control& control)
{
    neighbour_lists both;
    list_writer writer(
        both, one.size(), one.targets.size() + other.targets.size());
    std::vector< index > last_row(columns, no_index);
    for (index v = 0; v < one.size(); ++v)
    {
        for (index u : one[v])
        {
            writer.add(u);
            last_row[u] = v;
        }
        for (index u : other[v])
            writer.add_if(last_row[u] != v, u);
        control.spend(writer.end_list() + 1);
    }
    writer.finish();
    return both;
}

// Gives each edge to both its ends. At first it is in the row of at least one,
// and only the sides marked in `filled` have any.
inline void symmetrize(
    compact_graph& g, by_side< bool > filled, run_control& control)
{
    if (g.dense)
    {
        for (side s : { black, white })
            if (filled[s])
                add_transpose(g.bits[s], g.bits[opposite(s)], control);
        return;
    }
    if (filled[black] && filled[white])
    {
        g.lists[white] = transposed(g.lists[white], g.size(black), control);
        g.lists[black]
            = united(g.lists[black], g.lists[white], g.size(white), control);
    }
    const side from = filled[white] && !filled[black] ? white : black;
    const side to = opposite(from);
    g.lists[to] = {};
    g.lists[to] = transposed(g.lists[from], g.size(to), control);
}

}}}} // namespace boost::graph::detail::biclique

#endif
