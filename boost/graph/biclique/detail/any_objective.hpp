// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_ANY_OBJECTIVE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_ANY_OBJECTIVE_HPP

#include <boost/graph/biclique/detail/combine/incumbent.hpp>
#include <boost/graph/biclique/objectives.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// Each of the public objectives converts to this.
struct any_objective
{
    any_objective(edge_maximum x)
        : any_objective(measure::edges, x.min_black, x.min_white)
    {
    }
    any_objective(vertex_maximum x)
        : any_objective(measure::vertices, x.min_black, x.min_white)
    {
    }
    any_objective(balanced_maximum /*x*/)
        : any_objective(measure::balanced, 0, 0)
    {
    }
    any_objective(exact_size x)
        : any_objective(measure::exact, x.black, x.white)
    {
    }

    question asked;

private:
    any_objective(measure what, std::size_t blacks, std::size_t whites)
        : asked { what, { { capped(blacks), capped(whites) } } }
    {
    }

    // No graph has max_vertices, so larger counts need not be told apart.
    static index capped(std::size_t count)
    {
        return count < max_vertices ? static_cast< index >(count)
                                    : index(max_vertices);
    }
};

}}}} // namespace boost::graph::detail::biclique

#endif
