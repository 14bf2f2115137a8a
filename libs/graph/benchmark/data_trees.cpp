// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// data_trees DIRECTORY
//
// Times make_bimodular_tree on each graph of more than 10,000 edges that is
// listed in DIRECTORY/expected.tsv, in passes of boost::is_bipartite.

#include "passes.hpp"

#include <boost/graph/bimodular_decomposition.hpp>
#include <cstdio>
#include <fstream>
#include <read/read_graph.hpp>
#include <sstream>

namespace {

support::bgl_graph read_file(const std::string& path, bool edge_if_present)
{
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    biclique_tool::read_options options;
    if (edge_if_present)
        options.edge_if = biclique_tool::edge_test::present;
    const auto file = biclique_tool::read_graph(bytes.str(), path, options);
    const std::size_t blacks = file.black.size();
    support::bgl_graph g(blacks + file.white.size());
    for (std::size_t b = 0; b < blacks; ++b)
    {
        g[b].black = true;
        for (const std::size_t w : file.neighbours(b))
            add_edge(b, blacks + w, g);
    }
    return g;
}

void report(const std::string& name, const support::bgl_graph& g)
{
    const auto build = [&] {
        return boost::graph::make_bimodular_tree(g, support::colors(g));
    };
    const double pass = benchmark::pass_seconds(g);
    const double taken = benchmark::seconds(build);
    std::printf("%-26s %8zu %8zu %8.2f %8.2f %7.1f\n", name.c_str(),
        num_edges(g), std::size_t(bimodularwidth(build())), 1e3 * pass,
        1e3 * taken, taken / pass);
}

} // namespace

int main(int argc, char** argv)
{
    const std::string directory = argc == 2 ? std::string(argv[1]) + "/" : "";
    std::ifstream list(directory + "expected.tsv");
    std::string line;
    if (argc != 2 || !std::getline(list, line))
    {
        std::fputs(
            "usage: data_trees DIRECTORY (with an expected.tsv)\n", stderr);
        return 2;
    }
    std::printf("%-26s %8s %8s %8s %8s %7s\n", "file", "edges", "width",
        "pass ms", "tree ms", "passes");
    while (std::getline(list, line))
    {
        std::string name;
        std::size_t side = 0;
        std::size_t edges = 0;
        std::istringstream(line) >> name >> side >> side >> edges;
        if (edges <= 10000)
            continue;
        const support::bgl_graph g = read_file(directory + name,
            line.find("--edge-if present") != std::string::npos);
        benchmark::require(num_edges(g) == edges, "the edges of " + name);
        report(name, g);
    }
}
