// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Must not compile with any of the macros that ./check defines in turn.

#include <boost/graph/bimodular_decomposition.hpp>
#include <vector>

struct no_edges
{
    using vertex_descriptor = int;
    using edge_descriptor = int;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = boost::incidence_graph_tag;
};

struct no_vertices : no_edges
{
    using out_edge_iterator = const int*;
    using degree_size_type = unsigned;
};

std::pair< const int*, const int* > out_edges(int v, const no_vertices& g);
unsigned out_degree(int v, const no_vertices& g);
int source(int e, const no_vertices& g);
int target(int e, const no_vertices& g);

void call(const int* first, const int* last, const bool* color)
{
    using boost::graph::make_bimodular_tree;
#if defined(NOT_IncidenceGraph)
    make_bimodular_tree(no_edges(), first, last, color);
#elif defined(NOT_VertexListGraph)
    make_bimodular_tree(no_vertices(), color);
#elif defined(NOT_ReadablePropertyMap)
    make_bimodular_tree(no_vertices(), first, last, std::vector< bool >());
#else
    make_bimodular_tree(no_vertices(), first, last, color);
#endif
}
