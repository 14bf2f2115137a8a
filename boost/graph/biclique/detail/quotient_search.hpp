// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_QUOTIENT_SEARCH_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_QUOTIENT_SEARCH_HPP

#include <boost/graph/biclique/detail/combine/chain_expansion.hpp>
#include <boost/graph/biclique/detail/combine/context_goal.hpp>
#include <boost/graph/biclique/detail/combine/dominance_table.hpp>
#include <boost/graph/biclique/detail/search/search.hpp>
#include <boost/graph/biclique/detail/settings.hpp>
#include <functional>
#include <memory>
#include <vector>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Dom of sizes in any order, cut down to `most`.
inline bisize_set dominant(const std::vector< sizes >& unordered, sizes most)
{
    sizes largest = {};
    for (const sizes x : unordered)
        largest = plus(largest, excess(x, largest));
    dominance_table table;
    table.reset(common(largest, most));
    for (const sizes x : unordered)
        table.add(view(common(x, most)));
    return copy_of(table.result());
}

// Finds bicliques of a Prime node's quotient, enough of them that the paper's
// sum over each gives all that an incumbent wants of the node.
//
// A bimodule M with a long maxbisize set would make a large chain graph. It is
// split off: a biclique either misses one side of M, or is a biclique of M
// joined to one of the common neighbourhood of M's two sides. In the second
// case M's set is only more context.
class quotient_search
{
public:
    // Gets a set that covers each biclique of the node that is still wanted.
    using reporter = std::function< void(const bisize_set&) >;

    quotient_search(const compact_graph& quotient,
        std::vector< quotient_bimodule > bimodules, incumbent& wanted,
        const settings& config, run_control& control)
        : m_quotient(quotient)
        , m_bimodules(std::move(bimodules))
        , m_wanted(wanted)
        , m_config(config)
        , m_control(control)
    {
        for (quotient_bimodule& m : m_bimodules)
            if (m.set.size() > config.combine.longest_chain)
            {
                m_split.push_back({ m, common_neighbours(m) });
                m.set = one_sided(extent(view(m.set)));
            }
    }

    // False if it was stopped; found() and open() hold then too.
    bool run(bisize_view context, const reporter& report)
    {
        const part whole { all_vertices(m_quotient), {}, copy_of(context), 0 };
        const sizes total = weight(whole.free);
        m_open.assign(1, total);
        if (!m_bimodules.empty())
            m_expansion
                = std::make_unique< chain_expansion >(m_quotient, m_bimodules);
        try
        {
            search_splits(
                whole, [&](const std::vector< sizes >&) { report(m_open); });
            const search_result result
                = search_part(whole, [&](const std::vector< sizes >& open) {
                      report(dominant(open, total));
                  });
            m_open = dominant(result.open, total);
            return result.complete;
        }
        catch (const run_stopped&)
        {
            return false;
        }
    }

    const std::vector< vertex_lists >& found() const { return m_found; }
    const bisize_set& open() const { return m_open; }

private:
    using search_reporter = decltype(search_request::report);

    struct split_bimodule
    {
        quotient_bimodule bimodule;
        vertex_lists neighbours;
    };

    // The bicliques that take both sides of the split bimodules in `taken`,
    // and of no other before number `next`.
    struct part
    {
        vertex_lists free;
        vertex_lists taken;
        bisize_set context;
        std::size_t next;
    };

    vertex_lists common_neighbours(const quotient_bimodule& m) const
    {
        vertex_lists neighbours;
        for (const side s : { black, white })
        {
            m_quotient.for_each_neighbour(
                opposite(s), m.vertex[opposite(s)], [&](index v) {
                    if (v != m.vertex[s])
                        neighbours[s].push_back(v);
                });
            std::sort(neighbours[s].begin(), neighbours[s].end());
        }
        return neighbours;
    }

    sizes weight(const vertex_lists& vertices) const
    {
        sizes total = {};
        for (const side s : { black, white })
            for (const index v : vertices[s])
                total[s] += m_quotient.weight[s][v];
        return total;
    }

    static bool is_free(const part& p, side s, index v)
    {
        return std::binary_search(p.free[s].begin(), p.free[s].end(), v);
    }

    part take(const part& from, std::size_t number)
    {
        const split_bimodule& m = m_split[number];
        part p { {}, from.taken,
            copy_of(m_table.sum(
                view(from.context), view(m.bimodule.set), m_control)),
            number + 1 };
        for (const side s : { black, white })
        {
            p.taken[s].push_back(m.bimodule.vertex[s]);
            for (const index v : m.neighbours[s])
                if (is_free(from, s, v))
                    p.free[s].push_back(v);
            m_control.spend(m.neighbours[s].size());
        }
        return p;
    }

    // Depth first through the sets of split bimodules that are fully adjacent.
    void search_splits(const part& whole, const search_reporter& report)
    {
        if (m_split.empty())
            return;
        std::vector< part > stack;
        stack.push_back(part(whole));
        while (!stack.empty())
        {
            const std::size_t number = stack.back().next++;
            m_control.spend(1);
            if (number == m_split.size())
            {
                stack.pop_back();
                continue;
            }
            const by_side< index > vertex = m_split[number].bimodule.vertex;
            if (!is_free(stack.back(), black, vertex[black])
                || !is_free(stack.back(), white, vertex[white]))
                continue;
            part p = take(stack.back(), number);
            if (!m_wanted.wants_any(view(p.context), weight(p.free)))
                continue;
            take_one_side(p, black);
            take_one_side(p, white);
            if (!search_part(p, report).complete)
                throw run_stopped();
            stack.push_back(std::move(p));
        }
    }

    void take_one_side(const part& p, side s)
    {
        vertex_lists vertices;
        vertices[s] = p.free[s];
        const sizes size = weight(vertices);
        if (!m_wanted.wants_any(view(p.context), size))
            return;
        m_wanted.offer(view(p.context), size);
        keep(p, std::move(vertices));
    }

    search_result search_part(const part& p, const search_reporter& report)
    {
        if (p.free[black].empty() || p.free[white].empty())
            return {};
        context_goal goal(m_wanted, view(p.context), weight(p.free),
            m_config.combine.longest_context);
        search_request request = m_config.request();
        request.report = report;
        const compact_graph expanded = m_expansion
            ? m_expansion->expand(p.free, m_control)
            : compact_graph();
        search_result result = search(
            m_expansion ? expanded : m_quotient, goal, m_control, request);
        for (witness& w : result.found)
            keep(p,
                m_expansion ? m_expansion->contract(std::move(w.vertices))
                            : std::move(w.vertices));
        return result;
    }

    void keep(const part& p, vertex_lists vertices)
    {
        for (const side s : { black, white })
            for (const index v : p.taken[s])
                vertices[s].push_back(v);
        m_found.push_back(std::move(vertices));
    }

    const compact_graph& m_quotient;
    // As the search sees them: a split one has no edge.
    std::vector< quotient_bimodule > m_bimodules;
    std::vector< split_bimodule > m_split;
    // Null if the quotient can be searched as it is.
    std::unique_ptr< chain_expansion > m_expansion;
    incumbent& m_wanted;
    const settings& m_config;
    run_control& m_control;
    dominance_table m_table;
    std::vector< vertex_lists > m_found;
    bisize_set m_open;
};

}}}} // namespace boost::graph::detail::biclique

#endif
