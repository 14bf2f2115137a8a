// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_BOUNDS_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_BOUNDS_HPP

#include <boost/graph/biclique/detail/search/corner_range.hpp>
#include <boost/graph/biclique/detail/search/kernel/scalar.hpp>
#include <boost/graph/biclique/detail/search/search_request.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The node of the search on bits that is being worked on.
struct dense_node
{
    const frame* matrix = nullptr;
    by_side< mask* > candidates = {};
    by_side< mask* > chosen = {};
    // The weights of the candidates, and of all that is taken so far.
    sizes total = {};
    sizes taken = {};
    corner_range range;

    // The weight of each candidate's non-neighbours among the candidates.
    by_side< index* > misses = {};
    by_side< bool > counted = {};

    // For the share bound: the side of the columns, their claims, and room.
    side columns = black;
    float* claims = nullptr;
    by_side< float* > sums = {};

    // The side to look at first. Afterwards, what the verdict is about.
    side focus = black;
    index vertex = 0;
    std::size_t steps = 0;

    index reach(side s) const { return taken[s] + total[s]; }
};

enum class verdict
{
    dead,
    // The taken vertices and all candidates opposite the focus are wanted.
    improves,
    // Branch on the focus's vertex.
    branches
};

// Applies every bound to a node. It is inlined into one function for each
// instruction set.
template < class Kernel >
class dense_bounds
{
public:
    BOOST_FORCEINLINE explicit dense_bounds(dense_node& node)
        : m_node(node)
        , m_frame(*node.matrix)
    {
    }

    BOOST_FORCEINLINE verdict apply()
    {
        by_side< bool > settled = {};
        for (side s = m_node.focus; !settled[s]; s = opposite(s))
        {
            const index floor = m_node.range.floor()[s];
            if (!m_node.counted[s])
                count_misses(s);
            if (m_node.taken[s] >= floor)
            {
                m_node.focus = s;
                if (m_node.range.wants(oriented(
                        s, m_node.taken[s], m_node.reach(opposite(s)))))
                    return verdict::improves;
                m_node.range.raise(s, m_node.taken[s] + 1);
            }
            if (!degree_bound(s))
                return verdict::dead;
            settled[s] = true;
            if (!m_node.counted[opposite(s)]
                || m_node.range.floor()[s] != floor)
                settled[opposite(s)] = false;
        }
        if (!share_bound())
            return verdict::dead;
        choose_branch();
        return verdict::branches;
    }

private:
    BOOST_FORCEINLINE mask missing_at_most(side s, index k, index limit) const
    {
        return Kernel::at_most(
            m_node.misses[s] + k * mask_bits, m_node.candidates[s][k], limit);
    }

    // The weight of the candidates whose misses weigh at most the limit.
    BOOST_FORCEINLINE index weigh(side s, index limit) const
    {
        index weight = 0;
        for (const weight_plane& plane : m_frame[s].planes)
            weight += Kernel::count(
                          missing_at_most(s, plane.at, limit) & plane.members)
                << plane.shift;
        return weight;
    }

    // A candidate that misses nothing is in every maximal biclique.
    BOOST_FORCEINLINE void count_misses(side s)
    {
        const side other = opposite(s);
        Kernel::count_misses(m_frame[s], m_node.candidates[s], m_frame[other],
            m_node.candidates[other], m_node.misses[s]);
        m_node.counted[s] = true;
        m_node.steps
            += 4 + std::size_t(m_frame[s].masks) * m_frame[other].planes.size();
        index weight = 0;
        for (const weight_plane& plane : m_frame[s].planes)
            weight += Kernel::count(
                          missing_at_most(s, plane.at, 0) & plane.members)
                << plane.shift;
        if (weight == 0)
            return;
        m_node.taken[s] += weight;
        m_node.total[s] -= weight;
        for (index k = 0; k < m_frame[s].masks; ++k)
        {
            const mask universal = missing_at_most(s, k, 0);
            m_node.chosen[s][k] |= universal;
            m_node.candidates[s][k] ^= universal;
        }
    }

    // A corner needs enough candidates of side s that miss no more of the other
    // side than it can spare. Removes those that are no use for any corner.
    BOOST_FORCEINLINE bool degree_bound(side s)
    {
        const side other = opposite(s);
        corner_range& range = m_node.range;
        const index reach = m_node.reach(other);
        if (!range.cap(other, reach))
            return false;
        index floor = 0;
        index useful = 0;
        while (floor != range.floor()[other])
        {
            floor = range.floor()[other];
            if (floor > reach)
                return false;
            useful = weigh(s, reach - floor);
            if (!range.cap(s, m_node.taken[s] + useful))
                return false;
        }
        while (range.size() > 1
            && m_node.taken[s] + weigh(s, reach - range.corner(s)[other])
                < range.corner(s)[s])
            range.drop(s);
        if (useful != m_node.total[s])
        {
            m_node.total[s] = useful;
            m_node.counted[other] = false;
            for (index k = 0; k < m_frame[s].masks; ++k)
                m_node.candidates[s][k] = missing_at_most(s, k, reach - floor);
        }
        return true;
    }

    // The fractions of the two sides' candidates that a corner needs, added.
    BOOST_FORCEINLINE float demand(sizes corner) const
    {
        return float(corner[black] - m_node.taken[black])
            / float(m_node.total[black])
            + float(corner[white] - m_node.taken[white])
            / float(m_node.total[white]);
    }

    BOOST_FORCEINLINE bool share_bound()
    {
        corner_range& range = m_node.range;
        m_demand = demand(range.corner(black, range.size() / 2));
        if (m_demand < 0.8F)
            return true;
        const side columns = m_node.columns;
        const side rows = opposite(columns);
        const mask* const row_set = m_node.candidates[rows];
        const mask* const column_set = m_node.candidates[columns];
        float* const shares = m_node.sums[rows];
        float* const costs = m_node.sums[columns];
        const float mean
            = float(m_node.total[rows]) / float(m_node.total[columns]);
        Kernel::sum_over_misses(m_frame[rows], row_set, m_frame[columns],
            column_set, m_node.claims, shares);
        Kernel::divide_weights(m_frame[rows], row_set, shares);
        Kernel::sum_over_misses(m_frame[columns], column_set, m_frame[rows],
            row_set, shares, costs);
        Kernel::settle_claims(
            m_frame[columns], column_set, mean, costs, m_node.claims);
        m_node.steps
            += std::size_t(m_frame[rows].masks) * m_frame[columns].masks * 16;

        const float price = mean * 1.F;
        const float scale = float(m_node.total[rows]) * (1 + price / mean);
        const float rounding = scale
            * float(m_frame[rows].size + m_frame[columns].size + 16)
            / (1 << 22);
        const float allowance
            = Kernel::shortfall(m_frame[columns], column_set, price, costs)
            + rounding;
        for (side s : { black, white })
            for (;;)
            {
                const sizes corner = range.corner(s);
                if (price * float(corner[columns] - m_node.taken[columns])
                        - allowance
                    <= float(m_node.reach(rows) - corner[rows]))
                    break;
                if (!range.drop(s))
                    return false;
            }
        return true;
    }

    BOOST_FORCEINLINE void choose_branch()
    {
        sizes most;
        for (side s : { black, white })
            most[s] = Kernel::greatest(
                m_node.misses[s], m_node.candidates[s], m_frame[s].masks);
        side s = most[black] >= most[white] ? black : white;
        m_node.focus = s;
        for (index k = 0;; ++k)
            if (const mask worst
                = m_node.candidates[s][k] ^ missing_at_most(s, k, most[s] - 1))
            {
                m_node.vertex = k * mask_bits + lowest_bit(worst);
                return;
            }
    }

    dense_node& m_node;
    const frame& m_frame;
    float m_demand = 0;
};

}}}} // namespace boost::graph::detail::biclique

#endif
