// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_SEARCH_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SEARCH_DENSE_SEARCH_HPP

#include <boost/graph/biclique/detail/search/local_search.hpp>
#include <boost/graph/biclique/detail/search/shared_goal.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Branch and bound on a piece as a bit matrix. A branch leaves a vertex out
// first and takes it later: the vertex is a poor one, so good bicliques come
// early.
class dense_search
{
public:
    dense_search(staircase_copy& wanted, run_control& control,
        const search_tuning& tuning)
        : m_wanted(wanted)
        , m_control(control)
        , m_kernel(choose_kernel(tuning.kernel))
        , m_frames(m_kernel, control)
        , m_walker(m_frames, m_kernel, wanted, control)
        , m_tuning(tuning)
    {
    }

    // The piece must outlive the search.
    void start(const piece& p)
    {
        m_frames.start(p);
        m_waiting.clear();
        m_piece = &p;
        m_steps = 0;
        m_next_walk = m_tuning.steps_before_walk;
        m_given_away = 0;
        m_node.columns = p.size(black) <= p.size(white) ? black : white;
        m_node.focus = m_node.columns;
        m_node.taken = p.taken;
        m_node.total = {};
        for (side s : { black, white })
        {
            const std::size_t lanes = m_frames[0][s].lanes();
            m_node.misses[s] = m_misses[s].reserve(lanes);
            m_node.sums[s] = m_sums[s].reserve(lanes);
            m_node.trial_misses = m_trial_misses.reserve(lanes);
            m_node.trial_set = m_trial_set.reserve(lanes / mask_bits);
            for (index weight : p.weight[s])
                m_node.total[s] += weight;
        }
        enter_frame({ 0, 0, 0 });
        std::copy_n(m_frames[0][m_node.columns].mass.data(),
            m_frames[0][m_node.columns].lanes(), m_node.claims);
        m_floor = p.floor;
        m_seek_twins = p.size(opposite(m_node.columns)) >= m_tuning.twins_from;
    }

    // Works until the piece is done, and returns true, or for a little while.
    bool advance()
    {
        if (m_steps >= m_next_walk)
        {
            m_walker.walk(
                *m_piece, std::min< std::uint64_t >(m_steps / 4u, 4000000u));
            m_next_walk = 2 * m_steps + 1;
        }
        if (!m_wanted.range_above(m_floor, m_node.range))
            return true;
        for (m_node.steps = 0; m_node.steps < steps_per_advance;)
        {
            const verdict result = m_kernel.apply_bounds(m_node);
            if (result == verdict::improves)
            {
                offer();
                break;
            }
            if (result == verdict::branches)
                branch();
            else if (result == verdict::dead && !resume())
            {
                m_control.spend(m_node.steps);
                return true;
            }
        }
        m_control.spend(m_node.steps);
        m_steps += m_node.steps;
        m_floor = m_node.range.floor();
        return false;
    }

    // Moves the oldest waiting node into a piece of its own, if there is one.
    std::unique_ptr< piece > give_away()
    {
        if (m_given_away == m_waiting.size())
            return nullptr;
        const waiting_node& waiting = m_waiting[m_given_away++];
        dense_node node = m_node;
        point_at(waiting.place, node);
        // Taking the vertex may in itself be wanted, which a piece cannot show.
        return to_piece(waiting, node);
    }

private:
    static constexpr std::size_t steps_per_advance = 1 << 12;

    // A node's frame, and where its sets and its claims start.
    struct node_place
    {
        index depth;
        std::size_t sets;
        std::size_t claims;
    };

    struct waiting_node
    {
        node_place place;
        sizes taken;
        sizes total;
        corner_range range;
        unsigned version;
        side focus;
        index vertex;
    };

    std::size_t set_size(index depth) const
    {
        return 2
            * (std::size_t(m_frames[depth][black].masks)
                + m_frames[depth][white].masks);
    }

    node_place after(node_place place) const
    {
        return { place.depth, place.sets + set_size(place.depth),
            place.claims + m_frames[place.depth][m_node.columns].lanes() };
    }

    void point_at(node_place place, dense_node& node)
    {
        node.matrix = &m_frames[place.depth];
        mask* next = m_sets.data() + place.sets;
        for (side s : { black, white })
        {
            node.candidates[s] = next;
            node.chosen[s] = next + (*node.matrix)[s].masks;
            next = node.chosen[s] + (*node.matrix)[s].masks;
        }
        node.claims = m_claims.data() + place.claims;
    }

    void move_to(node_place place)
    {
        const node_place end = after(place);
        m_sets.reserve(end.sets);
        m_claims.reserve(end.claims);
        m_place = place;
        point_at(place, m_node);
    }

    // All of a new frame's vertices are candidates.
    void enter_frame(node_place place)
    {
        move_to(place);
        for (side s : { black, white })
        {
            const frame_side& self = m_frames[place.depth][s];
            std::fill_n(m_node.chosen[s], self.masks, 0);
            self.fill(m_node.candidates[s]);
        }
        m_node.counted = {};
    }

    bool worth_a_frame() const
    {
        const frame& now = *m_node.matrix;
        if (now[black].masks + now[white].masks <= 4u)
            return false;
        sizes count = {};
        for (side s : { black, white })
            if (now[s].weighted)
                for (index k = 0; k < now[s].masks; ++k)
                    count[s] += count_bits(m_node.candidates[s][k]);
            else
                count[s] = m_node.total[s];

        return double(masks_for(count[black])) * masks_for(count[white])
            <= .5 * now[black].masks * now[white].masks;
    }

    void cut_frame()
    {
        m_frames.cut(m_place.depth, m_node, std::exchange(m_seek_twins, false));
        const frame_side& columns = m_frames[m_place.depth + 1][m_node.columns];
        float* const claims = m_node.sums[m_node.columns];
        std::fill_n(claims, columns.lanes(), 1.F);
        for (index c = 0; c < columns.size; ++c)
        {
            claims[c] = 0;
            for (index v = columns.first[c]; v != no_index; v = columns.next[v])
                claims[c] += m_node.claims[v];
        }
        enter_frame({ m_place.depth + 1, m_place.sets, m_place.claims });
        std::copy_n(claims, columns.lanes(), m_node.claims);
    }

    void branch()
    {
        if (m_seek_twins || worth_a_frame())
            return cut_frame();
        const side s = m_node.focus;
        const index v = m_node.vertex;
        m_node.exclude(s, v);
        m_waiting.push_back({ m_place, m_node.taken, m_node.total, m_node.range,
            m_wanted.version(), s, v });
        m_waiting.back().total[opposite(s)] -= m_node.misses[s][v];

        const node_place from = m_place;
        move_to(after(from));
        std::copy(m_sets.data() + from.sets, m_sets.data() + m_place.sets,
            m_sets.data() + m_place.sets);
        std::copy(m_claims.data() + from.claims, m_node.claims, m_node.claims);

        m_node.focus = opposite(s);
    }

    // Takes the waiting node's vertex, and loses what that misses.
    static void take_vertex(const waiting_node& waiting, dense_node& node)
    {
        const side s = waiting.focus;
        const frame& now = *node.matrix;
        node.chosen[s][waiting.vertex / mask_bits] |= mask_of(waiting.vertex);
        for (index k = 0; k < now[opposite(s)].masks; ++k)
            node.candidates[opposite(s)][k]
                &= ~now[s].column(k)[waiting.vertex];
        node.taken = waiting.taken;
        node.taken[s] += now[s].weight[waiting.vertex];
        node.total = waiting.total;
        node.focus = s;
        node.counted = {};
    }

    bool resume()
    {
        if (m_waiting.size() == m_given_away)
            return false;
        const waiting_node& waiting = m_waiting.back();
        m_place = waiting.place;
        point_at(m_place, m_node);
        take_vertex(waiting, m_node);
        m_node.range = waiting.range;
        const bool wanted = waiting.version == m_wanted.version()
            || m_wanted.range_above(waiting.range.floor(), m_node.range);
        m_waiting.pop_back();
        return wanted;
    }

    void offer() { offer(m_place.depth, m_node, m_node.focus); }

    // Offers what is taken, with all candidates opposite side s.
    void offer(index depth, const dense_node& node, side s)
    {
        const side other = opposite(s);
        witness found = { oriented(s, node.taken[s], node.reach(other)),
            m_frames.taken_vertices(depth, node) };
        m_frames.expand(
            depth, other, node.candidates[other], found.vertices[other]);
        m_control.spend(
            found.vertices[black].size() + found.vertices[white].size());
        m_wanted.offer(std::move(found));
    }

    std::unique_ptr< piece > to_piece(
        const waiting_node& waiting, dense_node& node)
    {
        const index depth = waiting.place.depth;
        take_vertex(waiting, node);
        auto part = std::make_unique< piece >();
        auto from = std::make_shared< origin >();
        from->taken = m_frames.taken_vertices(depth, node);
        part->from = from;
        part->taken = node.taken;
        sizes count = {};
        for (side s : { black, white })
        {
            if (m_wanted.wants(
                    oriented(s, node.taken[s], node.reach(opposite(s)))))
                offer(depth, node, s);
            part->floor[s]
                = (std::max)(waiting.range.floor()[s], node.taken[s] + 1);
            for_each_member(
                node.candidates[s], (*node.matrix)[s].masks, [&](index v) {
                    std::vector< index > vertices = { v };
                    std::vector< index > members;
                    m_frames.expand(depth, s, vertices, members);
                    from->add(s, members);
                    ++count[s];
                });
        }

        const frame& now = *node.matrix;
        piece_writer writer(
            *part, count, std::size_t(count[black]) * count[white]);
        std::vector< index > renamed(now[white].size);
        index id = 0;
        for_each_member(node.candidates[white], now[white].masks, [&](index u) {
            renamed[u] = writer.add_column(id++, now[white].weight[u]);
        });
        id = 0;
        std::vector< index > neighbours;
        for_each_member(node.candidates[black], now[black].masks, [&](index v) {
            neighbours.clear();
            for_each_member(
                node.candidates[white], now[white].masks, [&](index u) {
                    if ((now[black].column(u / mask_bits)[v] & mask_of(u)) == 0)
                        neighbours.push_back(u);
                });
            writer.add_row(id++, now[black].weight[v],
                { neighbours.data(), neighbours.data() + neighbours.size() },
                renamed.data());
            m_control.spend(count[white]);
        });
        writer.finish();
        return part;
    }

    staircase_copy& m_wanted;
    run_control& m_control;
    kernel m_kernel;
    frame_stack m_frames;
    local_search m_walker;
    const search_tuning& m_tuning;
    const piece* m_piece = nullptr;
    std::uint64_t m_steps = 0, m_next_walk = 0;
    lane_array< index > m_trial_misses;
    lane_array< mask > m_trial_set;

    dense_node m_node;
    node_place m_place = {};
    sizes m_floor = {};
    bool m_seek_twins = false;
    std::vector< waiting_node > m_waiting;
    std::size_t m_given_away = 0;

    lane_array< mask > m_sets;
    lane_array< float > m_claims;
    by_side< lane_array< index > > m_misses;
    by_side< lane_array< float > > m_sums;
};

}}}} // namespace boost::graph::detail::biclique

#endif
