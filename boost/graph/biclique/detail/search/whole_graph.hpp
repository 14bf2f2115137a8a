// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_WHOLE_GRAPH_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_WHOLE_GRAPH_HPP

#include <boost/graph/biclique/detail/search/piece.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The searched graph on lists, with its degrees. A degree counts weights.
class whole_graph
{
public:
    whole_graph(const compact_graph& g, run_control& control)
        : m_graph(&g)
    {
        if (g.dense)
        {
            m_copy = g;
            convert_to_lists(m_copy, control);
            m_graph = &m_copy;
        }
        for (side s : { black, white })
            count_degrees(s, control);
    }

    whole_graph(const whole_graph&) = delete;
    whole_graph& operator=(const whole_graph&) = delete;

    index size(side s) const { return m_graph->size(s); }
    index weight(side s, index v) const { return m_graph->weight[s][v]; }
    index degree(side s, index v) const { return m_degree[s][v]; }
    slice< const index > neighbours(side s, index v) const
    {
        return m_graph->lists[s][v];
    }

    double density() const
    {
        return double(at_least(black, 0).edges) / size(black) / size(white);
    }

    // The most of each side in a two-sided biclique.
    sizes most() const { return m_most; }

    // The edges at the vertices of side s whose degree can reach the floor.
    std::size_t edges_above(side s, sizes floor) const
    {
        return at_least(s, floor[opposite(s)]).edges;
    }

    // Whether a two-sided size passes the degree bound.
    bool allows(sizes x) const
    {
        return at_least(black, x[white]).weight >= x[black]
            && at_least(white, x[black]).weight >= x[white];
    }

    // The vertices whose degree can reach the floor.
    void cut(sizes floor, piece& to, run_control& control) const
    {
        to.from = nullptr;
        to.pivot = no_index;
        to.taken = {};
        to.floor = floor;
        to.rows = edges_above(black, floor) <= edges_above(white, floor)
            ? black
            : white;
        const side rows = to.rows;
        const side columns = to.columns();
        piece_writer writer(to,
            { { at_least(black, floor[white]).vertices,
                at_least(white, floor[black]).vertices } },
            edges_above(rows, floor));
        std::vector< index > renamed(size(columns), no_index);
        for (index v = 0; v < size(columns); ++v)
            if (degree(columns, v) >= floor[rows])
                renamed[v] = writer.add_column(v, weight(columns, v));
        for (index v = 0; v < size(rows); ++v)
            if (degree(rows, v) >= floor[columns])
            {
                writer.add_row(
                    v, weight(rows, v), neighbours(rows, v), renamed.data());
                control.spend(neighbours(rows, v).size());
            }
        writer.finish();
    }

private:
    struct tally
    {
        index vertices;
        index weight;
        std::size_t edges;
    };

    tally at_least(side s, index degree) const
    {
        return degree < m_at_least[s].size() ? m_at_least[s][degree] : tally();
    }

    void count_degrees(side s, run_control& control)
    {
        const std::vector< index >& weights = m_graph->weight[opposite(s)];
        const bool unweighted = std::all_of(
            weights.begin(), weights.end(), [](index w) { return w == 1; });
        m_degree[s].resize(size(s));
        index most = 0;
        for (index v = 0; v < size(s); ++v)
        {
            index total = neighbours(s, v).size();
            control.spend(unweighted ? 1 : total + 1);
            if (!unweighted)
                for (index u : neighbours(s, v))
                    total += weights[u] - 1;
            m_degree[s][v] = total;
            most = (std::max)(most, total);
        }
        m_most[opposite(s)] = most;

        std::vector< tally >& tallies = m_at_least[s];
        tallies.resize(std::size_t(most) + 1);
        const auto add = [](tally& to, tally more) {
            to = { to.vertices + more.vertices, to.weight + more.weight,
                to.edges + more.edges };
        };
        for (index v = 0; v < size(s); ++v)
            add(tallies[degree(s, v)],
                { 1, weight(s, v), neighbours(s, v).size() });
        for (index d = most; d > 0; --d)
            add(tallies[d - 1], tallies[d]);
    }

    const compact_graph* m_graph;
    compact_graph m_copy;
    vertex_lists m_degree;
    by_side< std::vector< tally > > m_at_least;
    sizes m_most = {};
};

}}}} // namespace boost::graph::detail::biclique

#endif
