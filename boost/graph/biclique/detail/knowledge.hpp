// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_KNOWLEDGE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_KNOWLEDGE_HPP

#include <boost/graph/biclique/detail/combine/degree_bound.hpp>
#include <boost/graph/biclique/detail/combine/witness_builder.hpp>
#include <boost/graph/biclique/detail/search/search_request.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// All that has been found out about the bicliques of one graph, as a plain
// value. The maxbisize set lies between `known` and `possible`.
struct knowledge
{
    // One-sided bicliques and the largest stars, which need no search.
    bisize_set evident = one_sided({});
    bisize_set known = evident;
    // Covers the size of every biclique.
    bisize_set possible
        = bisize_set(1, sizes { { max_vertices - 1, max_vertices - 1 } });
    // A known size is one-sided, or one of these has it, or the table does.
    std::vector< witness > witnesses;
    node_sets table;

    BOOST_NOINLINE void add(witness found)
    {
        known = unite(view(known), view(found.size));
        witnesses.push_back(std::move(found));
    }

    BOOST_NOINLINE void rule_out_all_but(const bisize_set& set)
    {
        possible = intersect(view(possible), view(set));
    }

    // A biclique of just this size, which `known` covers; each side ascending.
    vertex_lists vertices(const canonical_tree& tree, sizes size) const
    {
        vertex_lists result = at_least(tree, size);
        for (const side s : { black, white })
        {
            result[s].resize(size[s]);
            std::sort(result[s].begin(), result[s].end());
        }
        return result;
    }

private:
    vertex_lists at_least(const canonical_tree& tree, sizes size) const
    {
        if (!is_two_sided(size))
            return first_vertices(size);
        for (const witness& w : witnesses)
            if (dominates(w.size, size))
                return w.vertices;
        return witness_builder(tree, table).build(size);
    }
};

// What the degrees of a graph without weights show. Nothing is known before.
inline void survey(const compact_graph& g, knowledge& facts)
{
    const by_side< degree_census > census = { { { g, black }, { g, white } } };
    facts.known = one_sided({ { g.size(black), g.size(white) } });
    for (const side s : { black, white })
    {
        const index centre = census[s].hub;
        if (centre == no_index)
            continue;
        witness star;
        star.size = oriented(s, 1, census[s].largest());
        star.vertices[s].push_back(centre);
        g.for_each_neighbour(s, centre,
            [&](index v) { star.vertices[opposite(s)].push_back(v); });
        facts.add(std::move(star));
    }
    facts.evident = facts.known;
    facts.possible = unite(view(facts.known), view(degree_bound(census)));
}

}}}} // namespace boost::graph::detail::biclique

#endif
