#include "support/heap.h"

#include <llvm/Support/Process.h>

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <vector>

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

void reserveHugePages([[maybe_unused]] std::size_t size) {
#ifdef __GLIBC__
    // The blocks must come from the heap itself, and stay part of it once they are freed.
    const std::size_t pageSize = llvm::sys::Process::getPageSizeEstimate();
    constexpr std::size_t maxBlocks = 32;
    std::vector<void*> blocks(std::min(size / hugeReserve, maxBlocks));
    if (blocks.empty())
        return;
    mallopt(M_MMAP_THRESHOLD, hugeReserve + (1 << 20));
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
    for (void*& block : blocks)
        if ((block = std::aligned_alloc(pageSize, hugeReserve)))
            madvise(block, hugeReserve, MADV_HUGEPAGE);
    for (void* block : blocks)
        std::free(block);
#endif
}

} // namespace tric
