// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SERIES_SPLIT_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_SERIES_SPLIT_HPP

#include <boost/graph/biclique/detail/combine/context_goal.hpp>
#include <boost/graph/biclique/detail/combine/series_sum.hpp>
#include <boost/graph/biclique/detail/search/node_export.hpp>
#include <boost/graph/biclique/detail/search/shared_goal.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The whole search, which the parts of a node enter again from the top.
using search_function = search_result (*)(
    const compact_graph&, goal&, run_control&, const search_request&);

// Solves a node whose candidates have a Series decomposition. Branching would
// multiply the parts' costs, and the paper's sum adds them. Each part gets a
// search of its own, the largest with the sum of the others as its context.
class series_split
{
public:
    series_split(const frame_stack& frames, const dense_node& node,
        run_control& control, search_function search)
        : m_frames(frames)
        , m_node(node)
        , m_control(control)
        , m_search(search)
    {
    }

    // False if one part has more than four fifths of the candidates.
    BOOST_NOINLINE bool find_parts()
    {
        by_side< std::vector< mask > > unseen;
        for (side s : { black, white })
            unseen[s].assign(m_node.candidates[s],
                m_node.candidates[s] + m_node.on(s).masks);
        std::size_t all = 0;
        std::size_t most = 0;
        // Every candidate misses one of the other side, so each part has a
        // black.
        for (index k = 0; k < unseen[black].size(); ++k)
            while (unseen[black][k] != 0)
            {
                m_parts.emplace_back();
                const std::size_t count = grow(m_parts.back().vertices,
                    k * mask_bits + lowest_bit(unseen[black][k]), unseen);
                if (count > most)
                    m_largest = m_parts.size() - 1;
                most = (std::max)(most, count);
                all += count;
            }
        m_control.spend(all * (unseen[black].size() + unseen[white].size()));
        return 5 * most <= 4 * all;
    }

    BOOST_NOINLINE void solve(
        staircase_copy& wanted, const search_tuning& tuning)
    {
        m_request.tuning = tuning;
        --m_request.tuning.series_depth;
        for (std::size_t i = 0; i < m_parts.size(); ++i)
            if (i != m_largest)
                solve(m_parts[i], {}, view(sizes()));
        const bisize_set context = copy_of(m_sum.fold(m_table, m_control));
        solve(m_parts[m_largest], view(unwanted()), view(context));
        // The parts are now in the order of the terms.
        std::rotate(m_parts.data() + m_largest, m_parts.data() + m_largest + 1,
            m_parts.data() + m_parts.size());
        for (const sizes x : m_sum.fold(m_table, m_control))
            if (wanted.wants(plus(m_node.taken, x)))
                wanted.offer(assemble(x));
    }

private:
    struct part
    {
        // In the frame.
        vertex_lists vertices;
        // Their vertices are places in those lists.
        std::vector< witness > bicliques;
        // A vector, so that moving the part leaves the sum's view of it valid.
        std::vector< sizes > set;
    };

    // The component of a black in the complement. Returns its size.
    std::size_t grow(vertex_lists& component, index first,
        by_side< std::vector< mask > >& unseen) const
    {
        component[black].push_back(first);
        unseen[black][first / mask_bits] ^= mask_of(first);
        sizes done = {};
        for (side s = black; done[s] < component[s].size(); s = opposite(s))
            for (; done[s] < component[s].size(); ++done[s])
                for (index k = 0; k < unseen[opposite(s)].size(); ++k)
                {
                    const mask missed = unseen[opposite(s)][k]
                        & m_node.on(s).column(k)[component[s][done[s]]];
                    unseen[opposite(s)][k] ^= missed;
                    for_each_member(&missed, 1, [&](index v) {
                        component[opposite(s)].push_back(k * mask_bits + v);
                    });
                }
        return std::size_t(done[black]) + done[white];
    }

    // The largest sizes of the candidates that reach no corner of the range.
    bisize_set unwanted() const
    {
        bisize_set set;
        index whites = m_node.total[white];
        for (index k = 0; k < m_node.range.size(); ++k)
        {
            const sizes corner = m_node.range.corner(black, k);
            append(set, { { m_node.need(black, corner) - 1, whites } });
            whites = m_node.need(white, corner) - 1;
        }
        append(set, { { m_node.total[black], whites } });
        return set;
    }

    // Adds a term to the sum: enough of the part's bicliques that, with the
    // context, they give every size that `known` does not cover.
    void solve(part& p, bisize_view known, bisize_view context)
    {
        const compact_graph g
            = frame_subgraph(*m_node.matrix, p.vertices, m_control);
        sizes all = {};
        for (side s : { black, white })
            for (index weight : g.weight[s])
                all[s] += weight;
        bisize_set set = one_sided(all);
        // A lone vertex misses all of the other side.
        if (g.size(black) > 1 && g.size(white) > 1)
        {
            incumbent best { question() };
            best.offer(known);
            for (const sizes x : set)
                best.offer(context, x);
            context_goal sought(best, context, all, 0);
            p.bicliques = m_search(g, sought, m_control, m_request).found;
            // A search that was stopped returns, so this one has to throw.
            if (m_control.stopped())
                m_control.poll();
        }
        for (const witness& found : p.bicliques)
            set = unite(view(set), view(found.size));
        p.set.assign(set.begin(), set.end());
        m_sum.add_term({ p.set.data(), p.set.data() + p.set.size() });
    }

    witness assemble(sizes total)
    {
        witness whole
            = { plus(m_node.taken, total), m_frames.taken_vertices(m_node) };
        const sizes* const shares = m_sum.shares(total);
        for (std::size_t i = 0; i < m_parts.size(); ++i)
            for (side s : { black, white })
                if (shares[i][s] != 0)
                    m_frames.expand(m_node.depth, s,
                        vertices_of(m_parts[i], shares[i], s),
                        whole.vertices[s]);
        return whole;
    }

    // A share of a maxbisize is one of the part's own sizes, not a smaller one.
    static std::vector< index > vertices_of(const part& p, sizes share, side s)
    {
        for (const witness& found : p.bicliques)
            if (found.size == share)
            {
                std::vector< index > vertices = found.vertices[s];
                for (index& v : vertices)
                    v = p.vertices[s][v];
                return vertices;
            }
        return p.vertices[s];
    }

    const frame_stack& m_frames;
    const dense_node& m_node;
    run_control& m_control;
    search_function m_search;
    search_request m_request;
    std::vector< part > m_parts;
    std::size_t m_largest = 0;
    series_sum m_sum;
    dominance_table m_table;
};

}}}} // namespace boost::graph::detail::biclique

#endif
