// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SWEEP_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SWEEP_HPP

#include <atomic>
#include <boost/graph/biclique/detail/graph/twins.hpp>
#include <boost/graph/biclique/detail/search/piece.hpp>
#include <numeric>

namespace boost { namespace graph { namespace detail { namespace biclique {

// A sparse piece, cut into one smaller piece for each column: the bicliques in
// which that column, the pivot, is the last in the order of falling degree.
// Those of the first columns are few and large, and raise the goal early.
//
// Threads share a sweep. Only `next` changes.
struct sweep
{
    origin from;
    sizes taken = {};
    sizes floor = {};
    side rows = black;
    vertex_lists weight;
    // A row's columns ascend, and may be followed by unused room.
    neighbour_lists columns_of;
    // Only the rows that have enough columns up to this one to reach the floor.
    neighbour_lists rows_of;
    std::atomic< index > next { 0 };

    index pivots() const { return rows_of.size(); }
};

class sweep_maker
{
public:
    sweep_maker(piece& p, run_control& control)
        : m_piece(p)
        , m_control(control)
    {
    }

    // Takes the piece's lists.
    std::shared_ptr< sweep > make()
    {
        m_graph.weight = m_piece.weight;
        m_graph.lists[m_piece.columns()] = transposed(
            m_piece.lists, m_piece.size(m_piece.columns()), m_control);
        std::swap(m_graph.lists[m_piece.rows], m_piece.lists);
        m_twins = find_twins(m_graph, m_control, graph_tuning());

        auto made = std::make_shared< sweep >();
        made->from.taken = m_piece.taken_vertices();
        made->taken = m_piece.taken;
        made->floor = m_piece.floor;
        made->rows
            = paths_through(black) <= paths_through(white) ? black : white;
        for (side s : { black, white })
        {
            m_order[s].resize(m_twins.first[s].size());
            std::iota(m_order[s].begin(), m_order[s].end(), 0);
        }
        order_by_degree(opposite(made->rows));
        for (side s : { black, white })
            merge_twins(s, *made);
        fill_lists(*made);
        return made;
    }

private:
    // The steps that a sweep takes if these are its rows.
    double paths_through(side s) const
    {
        double paths = 0;
        for (index v : m_twins.first[s])
            paths += double(m_graph.lists[s][v].size())
                * m_graph.lists[s][v].size();
        return paths;
    }

    // By counting. Weights can make degrees exceed the number of edges, and
    // those are taken as equal.
    void order_by_degree(side s)
    {
        const std::vector< index >& vertices = m_twins.first[s];
        index most = 0;
        for (index v : vertices)
            most = (std::max)(most, m_piece.degree[s][v]);
        most = static_cast< index >(
            (std::min)(std::size_t(most), m_graph.lists[s].targets.size()));
        const auto key = [&](index v) {
            return most - (std::min)(most, m_piece.degree[s][v]);
        };
        std::vector< index > start(std::size_t(most) + 2);
        for (index v : vertices)
            ++start[key(v) + 1];
        for (index k = 0; k < most; ++k)
            start[k + 1] += start[k];
        for (index c = 0; c < vertices.size(); ++c)
            m_order[s][start[key(vertices[c])]++] = c;
    }

    void merge_twins(side s, sweep& to)
    {
        std::vector< index > members;
        to.weight[s].resize(m_twins.first[s].size());
        for (index c = 0; c < to.weight[s].size(); ++c)
        {
            members.clear();
            m_twins.for_each_member(s, m_order[s][c], [&](index v) {
                to.weight[s][c] += m_piece.weight[s][v];
                m_piece.expand_candidate(s, v, members);
            });
            to.from.add(s, members);
            m_control.spend(members.size());
        }
    }

    void fill_lists(sweep& to)
    {
        struct row_state
        {
            std::size_t end;
            index id;
            index degree;
        };
        const side columns = opposite(to.rows);
        std::vector< row_state > state(
            m_graph.size(to.rows), { 0, no_index, 0 });
        std::vector< std::size_t >& starts = to.columns_of.offsets;
        for (index v : m_twins.first[to.rows])
        {
            state[v] = { starts.back(), to.columns_of.size(), 0 };
            starts.push_back(starts.back() + m_graph.lists[to.rows][v].size());
        }
        to.columns_of.targets.swap(m_graph.lists[to.rows].targets);

        const index least = m_piece.least_degree(to.rows);
        list_writer writer(
            to.rows_of, to.weight[columns].size(), starts.back());
        for (index c = 0; c < to.weight[columns].size(); ++c)
        {
            const auto neighbours
                = m_graph.lists[columns]
                               [m_twins.first[columns][m_order[columns][c]]];
            for (index v : neighbours)
            {
                row_state& row = state[v];
                if (row.id == no_index)
                    continue;
                to.columns_of.targets[row.end++] = c;
                row.degree += to.weight[columns][c];
                writer.add_if(row.degree >= least, row.id);
            }
            writer.end_list();
            m_control.spend(neighbours.size());
        }
        writer.finish();
    }

    piece& m_piece;
    run_control& m_control;
    compact_graph m_graph;
    twin_classes m_twins;
    // The class of twins that each of the sweep's vertices is.
    vertex_lists m_order;
};

}}}} // namespace boost::graph::detail::biclique

#endif
