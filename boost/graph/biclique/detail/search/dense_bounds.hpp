// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_BOUNDS_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_BOUNDS_HPP

#include <boost/graph/biclique/detail/search/share_bound.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

enum class verdict
{
    dead,
    // What is taken is wanted, along with all candidates opposite the focus.
    improves,
    // Candidates were removed, so the bounds may now do more.
    shrinks,
    // The node needs a branch on its vertex, of the side of its focus.
    branches
};

// Applies every bound to a node, cheapest first, and chooses the branch. It is
// inlined into one function for each instruction set.
template < class Kernel >
class dense_bounds
{
public:
    BOOST_FORCEINLINE explicit dense_bounds(dense_node& node)
        : m_node(node)
    {
    }

    BOOST_FORCEINLINE verdict apply()
    {
        corner_range& range = m_node.range;
        by_side< bool > settled = {};
        for (side s = m_node.focus; !settled[s]; s = opposite(s))
        {
            const index floor = range.floor()[s];
            if (!m_node.counted[s])
                count_misses(s);
            if (m_node.taken[s] >= floor)
            {
                m_node.focus = s;
                if (range.wants(m_node.extended(s)))
                    return verdict::improves;
                range.raise(s, m_node.taken[s] + 1);
            }
            if (!degree_bound(s))
                return verdict::dead;
            settled[s] = true;
            if (!m_node.counted[opposite(s)] || range.floor()[s] != floor)
                settled[opposite(s)] = false;
        }

        const sizes middle = range.corner(black, range.size() / 2);
        const float demand = fraction(black, middle) + fraction(white, middle);
        if (demand > first_share_from && !share_bound< Kernel >(m_node))
            return verdict::dead;
        if (demand > second_share_from && !share_bound< Kernel >(m_node))
            return verdict::dead;
        return choose_branch(middle, demand < trials_below);
    }

private:
    BOOST_FORCEINLINE float fraction(side s, sizes corner) const
    {
        return float(m_node.need(s, corner)) / float(m_node.total[s]);
    }

    BOOST_FORCEINLINE mask at_most(
        side s, index k, const index* misses, index limit) const
    {
        return Kernel::at_most(
            misses + k * mask_bits, m_node.candidates[s][k], limit);
    }

    // The weight of the candidates whose misses weigh at most the limit.
    BOOST_FORCEINLINE index weigh(
        side s, const index* misses, index limit) const
    {
        index weight = 0;
        for (const weight_plane& plane : m_node.on(s).planes)
            weight += Kernel::count(
                          at_most(s, plane.at, misses, limit) & plane.members)
                << plane.shift;
        return weight;
    }

    BOOST_FORCEINLINE void count(side s, const mask* others, index* misses)
    {
        const frame_side& other = m_node.on(opposite(s));
        Kernel::count_misses(
            m_node.on(s), m_node.candidates[s], other, others, misses);
        m_node.steps
            += 4 + std::size_t(m_node.on(s).masks) * other.planes.size();
    }

    // Takes the candidates that miss nothing: each maximal biclique has them.
    BOOST_FORCEINLINE void count_misses(side s)
    {
        count(s, m_node.candidates[opposite(s)], m_node.misses[s]);
        m_node.counted[s] = true;
        const index weight = weigh(s, m_node.misses[s], 0);
        if (weight == 0)
            return;
        m_node.taken[s] += weight;
        m_node.total[s] -= weight;
        for (index k = 0; k < m_node.on(s).masks; ++k)
        {
            const mask universal = at_most(s, k, m_node.misses[s], 0);
            m_node.chosen[s][k] |= universal;
            m_node.candidates[s][k] ^= universal;
        }
    }

    // A corner needs enough candidates of side s that miss no more of the other
    // side than it can spare. Removes those that are no use for any corner.
    BOOST_FORCEINLINE bool degree_bound(side s)
    {
        const side other = opposite(s);
        const index* const misses = m_node.misses[s];
        corner_range& range = m_node.range;
        const index reach = m_node.reach(other);
        if (!range.cap(other, reach))
            return false;
        index spare = no_index;
        index useful = 0;
        while (spare != reach - range.floor()[other])
        {
            spare = reach - range.floor()[other];
            useful = weigh(s, misses, spare);
            if (!range.cap(s, m_node.taken[s] + useful))
                return false;
        }
        while (range.size() > 1
            && weigh(s, misses, reach - range.corner(s)[other])
                < m_node.need(s, range.corner(s)))
            range.drop(s);
        if (useful != m_node.total[s])
        {
            m_node.total[s] = useful;
            m_node.counted[other] = false;
            for (index k = 0; k < m_node.on(s).masks; ++k)
                m_node.candidates[s][k] = at_most(s, k, misses, spare);
        }
        return true;
    }

    BOOST_FORCEINLINE index most_misses(side s) const
    {
        return Kernel::greatest(
            m_node.misses[s], m_node.candidates[s], m_node.on(s).masks);
    }

    // The first candidate that misses `most`, which none exceeds.
    BOOST_FORCEINLINE index worst(side s, index most) const
    {
        for (index k = 0;; ++k)
            if (const mask set = m_node.candidates[s][k]
                    ^ at_most(s, k, m_node.misses[s], most - 1))
                return k * mask_bits + lowest_bit(set);
    }

    // Branches on the vertex that misses most. Where the corners need little of
    // the candidates, a path ends when one side has enough, so the side that
    // needs fewer is favoured; and most vertices there fail a quick trial.
    BOOST_FORCEINLINE verdict choose_branch(sizes corner, bool needs_little)
    {
        const sizes most = { { most_misses(black), most_misses(white) } };
        by_side< float > merit = { { float(most[black]), float(most[white]) } };
        if (needs_little)
            for (side s : { black, white })
                merit[opposite(s)] *= float(m_node.need(s, corner))
                    * float(m_node.need(s, corner));
        const side s = merit[black] >= merit[white] ? black : white;
        m_node.focus = s;
        m_node.vertex = worst(s, most[s]);
        if (!needs_little)
            return verdict::branches;

        while (!survives_trial(s, m_node.vertex))
        {
            m_node.exclude(s, m_node.vertex);
            if (m_node.reach(s) < m_node.range.floor()[s])
                return verdict::dead;
            if (m_node.steps > longest_trials)
                break;
            m_node.vertex = worst(s, most_misses(s));
        }
        if (m_node.counted[opposite(s)])
            return verdict::branches;
        m_node.focus = opposite(s);
        return verdict::shrinks;
    }

    // The degree bound of side s, as it would be with v taken.
    BOOST_FORCEINLINE bool survives_trial(side s, index v)
    {
        const side other = opposite(s);
        for (index k = 0; k < m_node.on(other).masks; ++k)
            m_node.trial_set[k]
                = m_node.candidates[other][k] & ~m_node.on(s).column(k)[v];
        count(s, m_node.trial_set, m_node.trial_misses);
        const index reach = m_node.reach(other) - m_node.misses[s][v];
        index useful = no_index;
        for (index k = 0; k < m_node.range.size(); ++k)
        {
            const sizes corner = m_node.range.corner(other, k);
            if (corner[other] > reach)
                break;
            // Later corners can spare less, so `useful` only falls.
            if (useful < m_node.need(s, corner))
                continue;
            useful = weigh(s, m_node.trial_misses, reach - corner[other]);
            if (useful >= m_node.need(s, corner))
                return true;
        }
        return false;
    }

    // A corner's demand is the sum of the fractions that it needs of each side.
    // The share bound refutes none below 1, but the claims need a head start.
    static constexpr float first_share_from = 0.8F;
    static constexpr float second_share_from = 1;
    static constexpr float trials_below = 0.9F;
    // In steps. It keeps the search ready to stop.
    static constexpr std::size_t longest_trials = 1 << 16;

    dense_node& m_node;
};

}}}} // namespace boost::graph::detail::biclique

#endif
