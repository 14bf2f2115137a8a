// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "heap.hpp"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace biclique_tool {

void prepare_heap()
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    constexpr std::size_t huge_page = std::size_t(2) << 20U;
    constexpr int largest_block = 32 << 20;
    constexpr int reserve = 128 << 20;
    mallopt(M_MMAP_THRESHOLD, largest_block);
    mallopt(M_TRIM_THRESHOLD, 2 * reserve);

    // Growing the heap once gives it a range of addresses to advise on.
    char* const start = static_cast< char* >(sbrk(0));
    mallopt(M_TOP_PAD, reserve);
    void* volatile block = std::malloc(huge_page);
    std::free(block);
    mallopt(M_TOP_PAD, huge_page);
    char* const end = static_cast< char* >(sbrk(0));
    if (end - start < reserve)
        return;

    const std::size_t gap
        = huge_page - reinterpret_cast< std::uintptr_t >(start) % huge_page;
    madvise(start + gap, static_cast< std::size_t >(end - start) - gap,
        MADV_HUGEPAGE);
    // Use up the small pages before that range, without touching them.
    [[maybe_unused]] static void* volatile filler = std::malloc(gap);
#endif
}

} // namespace biclique_tool
