// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_INQUIRY_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_INQUIRY_HPP

#include <boost/graph/biclique/detail/combine/incumbent.hpp>
#include <boost/graph/biclique/detail/knowledge.hpp>
#include <boost/graph/biclique/detail/monitor.hpp>
#include <boost/graph/biclique/detail/settings.hpp>

namespace boost { namespace graph { namespace detail { namespace biclique {

// One call's question, its best answer so far, and what the visitor has been
// told of it.
class inquiry
{
public:
    inquiry(question asked, observer& visitor, const settings& config)
        : m_config(config)
        , m_watch(visitor, config.options)
        , m_best(asked)
    {
    }

    const settings& config() const { return m_config; }
    monitor& watch() { return m_watch; }
    run_control& control() { return m_watch.control(); }
    incumbent& best() { return m_best; }
    const question& asked() const { return m_best.asked(); }

    // Takes up what was known before the call, or on reading the graph.
    BOOST_NOINLINE void begin(const knowledge& facts)
    {
        m_best.offer(view(facts.evident));
        m_best.ignore_ties();
        learn(facts);
        stop_at_most_vertices(facts);
        announce();
    }

    BOOST_NOINLINE void learn(const knowledge& facts)
    {
        m_best.offer(view(facts.known));
        m_watch.update(m_best.best(), asked().bound(view(facts.possible)));
    }

    bool is_settled(const knowledge& facts) const
    {
        return !m_best.wants_any(view(facts.possible));
    }

    bool is_optimal(const knowledge& facts)
    {
        return !control().stopped() && is_settled(facts);
    }

    // Every biclique is not wanted any more, or `open` covers it.
    BOOST_NOINLINE void narrow(knowledge& facts, const bisize_set& open) const
    {
        facts.rule_out_all_but(unite(
            view(m_best.unwanted(extent(view(facts.possible)))), view(open)));
    }

    // A matching gives the most vertices of all bicliques. That is worth
    // knowing with minimum sides too, since its biclique often has them.
    bool needs_matching(const knowledge& facts) const
    {
        return asked().what == measure::vertices
            && most_vertices(facts.known) < most_vertices(facts.possible);
    }

    // No biclique has more vertices than a known one.
    void end_matching(knowledge& facts)
    {
        incumbent unconstrained({ measure::vertices, {} });
        unconstrained.offer(view(facts.known));
        unconstrained.ignore_ties();
        facts.rule_out_all_but(
            unconstrained.unwanted(extent(view(facts.possible))));
        learn(facts);
        stop_at_most_vertices(facts);
    }

    // For a search to call now and then. open() is as for narrow().
    template < class Function >
    void report(const knowledge& facts, Function open)
    {
        // While the best keeps changing, the visitor hears only of where it
        // comes to rest.
        if (m_best.best() == m_last_reported)
            announce();
        m_last_reported = m_best.best();
        if (m_watch.wants_update())
            m_watch.update(m_best.best(),
                (std::max)(m_best.value(),
                    asked().bound(
                        view(intersect(view(facts.possible), view(open()))))));
    }

    // Raises improve_biclique if the value has grown since it was last raised.
    BOOST_NOINLINE void announce()
    {
        if (asked().what == measure::frontier || !m_best.found()
            || m_best.value() < m_worth_announcing)
            return;
        m_worth_announcing = m_best.value() + 1;
        m_watch.visitor().improve_biclique(m_best.best());
    }

private:
    static std::uint64_t most_vertices(const bisize_set& set)
    {
        return question { measure::vertices, {} }.bound(view(set));
    }

    // Ties would need the search that the matching is there to avoid.
    void stop_at_most_vertices(const knowledge& facts)
    {
        if (asked().what == measure::vertices
            && m_best.value() == most_vertices(facts.possible))
            m_best.ignore_ties();
    }

    const settings& m_config;
    monitor m_watch;
    incumbent m_best;
    sizes m_last_reported = {};
    std::uint64_t m_worth_announcing = 0;
};

}}}} // namespace boost::graph::detail::biclique

#endif
