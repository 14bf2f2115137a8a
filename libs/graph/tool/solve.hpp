// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BICLIQUE_TOOL_SOLVE_HPP
#define BICLIQUE_TOOL_SOLVE_HPP

#include "answer.hpp"
#include "read/named_graph.hpp"
#include "supervisor.hpp"

namespace biclique_tool {

/// Makes all the calls into the library.
answer solve(
    const named_graph& graph, const request& wanted, supervisor& watch);

} // namespace biclique_tool

#endif
