#include "support/heap.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace tric {

void shareMainHeap() {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TOP_PAD, 8 << 20);
#endif
}

void reserveHugePages() {
#ifdef __GLIBC__
    // The block must come from the heap itself, and stay part of it once it is freed.
    constexpr int size = 30 << 20;
    constexpr int pageSize = 4096;
    mallopt(M_MMAP_THRESHOLD, size + (1 << 20));
    mallopt(M_TRIM_THRESHOLD, 4 * size);
    if (void* block = std::aligned_alloc(pageSize, size)) {
        madvise(block, size, MADV_HUGEPAGE);
        std::free(block);
    }
#endif
}

} // namespace tric
