// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The search on its own, with weights, against brute force.

#include "weighted_graph.hpp"

#include <boost/graph/biclique/detail/search/search.hpp>
#include <boost/graph/biclique/detail/search/vertex_maximum.hpp>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(search)

using namespace support;
using core::black;
using core::white;

// A question about a whole graph, as the goal of a search.
struct whole_goal
{
    explicit whole_goal(core::question asked = {})
        : best(asked)
    {
    }

    core::incumbent best;
    core::sizes nothing = {};
    core::context_goal goal { best, core::view(nothing), {}, 1 };
};

frontier checked_sizes(
    const weighted_graph& g, const std::vector< core::witness >& found)
{
    frontier sizes;
    for (const core::witness& biclique : found)
    {
        BOOST_REQUIRE_MESSAGE(is_biclique(g, biclique), to_rows(g.edges));
        sizes.push_back({ biclique.size[black], biclique.size[white] });
    }
    return sizes;
}

frontier search_for(core::question asked, const weighted_graph& g, bool dense,
    const core::search_request& request)
{
    whole_goal sought(asked);
    core::run_control control;
    const core::search_result result
        = core::search(to_compact(g, dense), sought.goal, control, request);
    BOOST_REQUIRE(result.complete);
    return checked_sizes(g, result.found);
}

void compare(random_source& random, const weighted_graph& g,
    const core::search_request& request)
{
    const frontier expected = two_sided_frontier(g);
    const auto ask = [&](core::measure what, size_pair least) {
        return search_for(
            { what,
                { { core::index(least.black), core::index(least.white) } } },
            g, random.chance(50), request);
    };
    BOOST_REQUIRE_EQUAL(frontier_text(ask(core::measure::frontier, {})),
        frontier_text(expected));
    if (expected.empty())
        return;
    const size_pair near = expected[random.between(0, expected.size() - 1)];
    const size_pair least
        = { random.between(1, near.black + 1), random.between(1, near.white) };
    BOOST_REQUIRE_EQUAL(most_edges(ask(core::measure::edges, least), least),
        most_edges(expected, least));
    BOOST_REQUIRE_EQUAL(
        most_vertices(ask(core::measure::vertices, least), least),
        most_vertices(expected, least));
    BOOST_REQUIRE_EQUAL(largest_balanced(ask(core::measure::balanced, {})),
        largest_balanced(expected));
}

// Dense, and small enough for brute force.
plain_graph square_graph(random_source& random)
{
    const std::size_t blacks = random.between(4, 11);
    const std::size_t whites = random.between(4, 16);
    return random_graph(random, blacks, whites, random.between(40, 92));
}

// It takes several masks and frames, and has twins.
plain_graph wide_graph(random_source& random)
{
    const std::size_t whites = random.between(33, 400);
    return random_graph(random, 9, whites, random.between(20, 90));
}

// It takes several masks on both sides, or else sweeps.
plain_graph sparse_graph(random_source& random)
{
    const std::size_t blacks = random.between(30, 90);
    const std::size_t whites = random.between(30, 90);
    const plain_graph g
        = random_graph(random, blacks, whites, random.between(2, 12));
    return with_twins(random, with_biclique(random, g, 4, 6), 3, 8);
}

// Series parts, once a branch has decided on black 0.
plain_graph nearly_series_graph(random_source& random)
{
    const std::size_t whites = random.between(3, 7);
    return tabulate(11, 3 * whites, [&](std::size_t b, std::size_t w) {
        return (b != 0 && b % 3 != w % 3) || random.chance(55);
    });
}

template < class Function >
void for_each_case(std::size_t count, Function test)
{
    const auto kinds = { square_graph, nearly_series_graph, square_graph,
        wide_graph, sparse_graph };
    for (std::size_t seed = 0; seed < count; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        random_source random(seed);
        const plain_graph g = kinds.begin()[seed % kinds.size()](random);
        test(random,
            with_weights(random, random.chance(50) ? g : swap_colors(g)));
    }
}

BOOST_AUTO_TEST_CASE(each_kernel_with_any_thresholds)
{
    for_each_case(1000, [](random_source& random, const weighted_graph& g) {
        core::search_request request = random_settings(random).request();
        request.threads = 1;
        compare(random, g, request);
    });
}

BOOST_AUTO_TEST_CASE(threads_that_start_at_once)
{
    for_each_case(60, [](random_source& random, const weighted_graph& g) {
        core::search_request request = random_settings(random).request();
        request.threads = static_cast< unsigned >(random.between(2, 4));
        request.tuning.steps_per_handover = 0;
        request.tuning.steps_per_advance = 1;
        compare(random, g, request);
    });
}

// With threads this depends on timing. Here it happens at every chance.
BOOST_AUTO_TEST_CASE(nodes_that_are_given_away)
{
    std::size_t given = 0;
    for_each_case(300, [&](random_source& random, const weighted_graph& g) {
        core::search_tuning tuning = random_settings(random).search;
        tuning.steps_per_advance = 1;
        core::run_control control;
        const core::compact_graph compact = to_compact(g, false);
        const core::whole_graph whole(compact, control);
        whole_goal sought;
        core::shared_goal shared(sought.goal, whole.most());
        core::staircase_copy wanted(shared);
        core::piece_peeler peeler(wanted, control);
        core::dense_search dense(wanted, control, tuning, core::search);

        std::vector< std::unique_ptr< core::piece > > pieces;
        pieces.push_back(std::make_unique< core::piece >());
        whole.cut({ { 1, 1 } }, *pieces[0], control);
        for (std::size_t i = 0; i < pieces.size(); ++i)
            if (peeler.peel(*pieces[i]))
                for (dense.start(*pieces[i]); !dense.advance();)
                    if (auto part
                        = random.chance(30) ? dense.give_away() : nullptr)
                        pieces.push_back(std::move(part));
        given += pieces.size() - 1;
        BOOST_REQUIRE_EQUAL(frontier_text(checked_sizes(g, shared.release())),
            frontier_text(two_sided_frontier(g)));
    });
    BOOST_CHECK_GT(given, 1000U);
}

void check_covered(const frontier& expected, const frontier& found,
    const std::vector< core::sizes >& open)
{
    frontier possible = found;
    for (const core::sizes x : open)
        possible.push_back({ x[black], x[white] });
    for (const size_pair size : expected)
        BOOST_REQUIRE(has_size(possible, size));
}

BOOST_AUTO_TEST_CASE(what_stopped_threads_leave_open_covers_the_rest)
{
    random_source random(1);
    const plain_graph plain = random_graph(random, 70, 120, 20);
    const weighted_graph g = { plain,
        { { std::vector< core::index >(70, 1),
            std::vector< core::index >(120, 2) } } };
    const frontier expected = two_sided_frontier(g);
    std::size_t stops = 0;
    for (std::uint64_t budget = 0; budget < 8; ++budget)
    {
        core::search_request request;
        request.tuning = lowered_settings().search;
        request.threads = 1 + budget % 2;
        request.budget = budget * budget * 10000;
        whole_goal sought;
        core::run_control control;
        const core::search_result result
            = core::search(to_compact(g, false), sought.goal, control, request);
        stops += result.complete ? 0 : 1;
        check_covered(expected, checked_sizes(g, result.found), result.open);
    }
    BOOST_CHECK_GT(stops, 0U);
}

BOOST_AUTO_TEST_CASE(the_flow_finds_the_heaviest_biclique)
{
    for_each_case(500, [](random_source& random, const weighted_graph& g) {
        frontier sizes = two_sided_frontier(g);
        const auto sum = [&](core::side s) {
            return std::accumulate(
                g.weight[s].begin(), g.weight[s].end(), std::size_t(0));
        };
        sizes.push_back({ sum(black), 0 });
        sizes.push_back({ 0, sum(white) });
        core::run_control control;
        const core::witness found = core::maximum_vertex_biclique(
            to_compact(g, random.chance(50)), control);
        BOOST_REQUIRE_EQUAL(
            most_vertices(checked_sizes(g, { found })), most_vertices(sizes));
    });
}

BOOST_AUTO_TEST_SUITE_END()
