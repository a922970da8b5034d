#include "ast/arena.h"

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace tric {
namespace {

constexpr std::size_t hugePageSize = std::size_t{2} << 20;

std::size_t alignmentFor(std::size_t size, std::size_t needed) {
    return size >= hugePageSize ? hugePageSize : needed;
}

} // namespace

// Each fresh page costs a trap into the kernel, and on a large file that is more than the parsing.
// With huge pages there are 512 times fewer.
void* Arena::BlockSource::Allocate(std::size_t size, std::size_t alignment) {
    void* block = llvm::allocate_buffer(size, alignmentFor(size, alignment));
#ifdef MADV_HUGEPAGE
    if (size >= hugePageSize)
        madvise(block, size, MADV_HUGEPAGE);
#endif
    return block;
}

void Arena::BlockSource::Deallocate(const void* block, std::size_t size, std::size_t alignment) {
    llvm::deallocate_buffer(const_cast<void*>(block), size, alignmentFor(size, alignment));
}

} // namespace tric
