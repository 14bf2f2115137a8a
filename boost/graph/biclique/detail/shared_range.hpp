// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BICLIQUE_DETAIL_SHARED_RANGE_HPP
#define BOOST_GRAPH_BICLIQUE_DETAIL_SHARED_RANGE_HPP

#include <cstddef>
#include <memory>
#include <utility>

namespace boost { namespace graph { namespace detail { namespace biclique {

// A random-access range that keeps its elements' owner alive.
template < class Iterator >
class shared_range
{
public:
    using iterator = Iterator;
    using const_iterator = Iterator;

    shared_range(
        std::shared_ptr< const void > owner, Iterator first, Iterator last)
        : m_owner(std::move(owner))
        , m_first(std::move(first))
        , m_last(std::move(last))
    {
    }

    Iterator begin() const { return m_first; }
    Iterator end() const { return m_last; }
    std::size_t size() const
    {
        return static_cast< std::size_t >(m_last - m_first);
    }
    bool empty() const { return m_first == m_last; }
    decltype(auto) operator[](std::size_t i) const
    {
        return *(m_first + static_cast< std::ptrdiff_t >(i));
    }
    decltype(auto) front() const { return *m_first; }
    decltype(auto) back() const { return *(m_last - 1); }

private:
    std::shared_ptr< const void > m_owner;
    Iterator m_first;
    Iterator m_last;
};

}}}} // namespace boost::graph::detail::biclique

#endif
