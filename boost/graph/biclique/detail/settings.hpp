// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SETTINGS_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SETTINGS_HPP

#include <boost/graph/biclique/detail/combine/combine_tuning.hpp>
#include <boost/graph/biclique/detail/graph/graph_tuning.hpp>
#include <boost/graph/biclique/detail/search/search_request.hpp>
#include <boost/graph/biclique/options.hpp>
#include <thread>

namespace boost { namespace graph { namespace detail { namespace biclique {

// The caller's options and every stage's thresholds. No value of an answer
// depends on a threshold; tests lower them to reach what large graphs reach.
struct settings
{
    settings() = default;
    explicit settings(const biclique_options& given)
        : options(given)
    {
    }

    biclique_options options;
    graph_tuning graph;
    combine_tuning combine;
    search_tuning search;
    // A sparse graph is first searched as it is, for this many steps an edge
    // and this many more. If both are zero, it is decomposed at once.
    std::uint64_t direct_steps_per_edge = 200;
    std::uint64_t direct_steps = 100000;

    search_request request() const
    {
        search_request result;
        result.threads = options.threads != 0
            ? options.threads
            : (std::max)(1U, std::thread::hardware_concurrency());
        result.tuning = search;
        return result;
    }
};

}}}} // namespace boost::graph::detail::biclique

#endif
