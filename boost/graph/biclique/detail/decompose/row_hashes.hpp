// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_DECOMPOSE_ROW_HASHES_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_DECOMPOSE_ROW_HASHES_HPP

#include <boost/graph/biclique/detail/graph/compact_graph.hpp>
#include <boost/graph/biclique/detail/graph/hashing.hpp>
#include <boost/graph/biclique/detail/graph/run_control.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// A key for each vertex of a twin-free graph. The hash of a set is the total of
// its keys, and no two vertices of a side have neighbours with the same hash.
class row_hashes
{
public:
    row_hashes(const compact_graph& g, run_control& control, word mask)
        : m_graph(g)
        , m_control(control)
        , m_mask(mask)
    {
        while (!hash_rows())
            change_keys();
    }

    // After a collision.
    void renew()
    {
        do
            change_keys();
        while (!hash_rows());
    }

    word key(index v) const { return scramble(m_salt + v) & m_mask; }
    word of_row(side s, index v) const { return m_totals[s][v]; }

    // The vertex whose row has this hash, or no_index.
    index vertex_with(side s, word hash) { return slot(s, hash); }

private:
    void change_keys()
    {
        m_salt = scramble(m_salt);
        m_mask = 2 * m_mask + 1;
    }

    index& slot(side s, word hash)
    {
        return m_tables[s].find(
            hash, [&](index v) { return m_totals[s][v] == hash; });
    }

    bool hash_rows()
    {
        for (side s : { black, white })
        {
            m_totals[s].resize(m_graph.size(s));
            m_tables[s].reset(m_graph.size(s));
            for (index v = 0; v < m_graph.size(s); ++v)
            {
                word total = 0;
                std::size_t steps = m_graph.row_cost(s, v);
                m_graph.for_each_neighbour(s, v, [&](index u) {
                    total += key(u);
                    ++steps;
                });
                m_totals[s][v] = total;
                m_control.spend(steps);
                if (std::exchange(slot(s, total), v) != no_index)
                    return false;
            }
        }
        return true;
    }

    const compact_graph& m_graph;
    run_control& m_control;
    word m_salt = 0;
    word m_mask;
    by_side< std::vector< word > > m_totals;
    by_side< index_table > m_tables;
};

}}}} // namespace boost::graph::detail::biclique

#endif
