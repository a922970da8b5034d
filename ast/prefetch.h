// A fast path for the passes over the tree, which work just the same without it. A node is made
// after its children, so a walk from the top reads memory backwards and waits for each part of it.
#pragma once

#include "ast/node.h"

namespace tric {

/// Asks the processor to load the part of the arena that lies before `root`, and holds its tree.
inline void prefetchTree(const Node& root) {
    constexpr std::size_t bytesPerCharacter = 8;
    constexpr std::size_t mostBytes = 256 << 10;
    constexpr std::size_t lineSize = 64;
    const std::size_t size =
        std::min(bytesPerCharacter * (root.range.end - root.range.begin), mostBytes);
    const auto end = reinterpret_cast<std::uintptr_t>(&root);
    // The size is a guess, but a prefetch of a wrong address does no harm.
    for (std::uintptr_t address = end - size; address < end; address += lineSize)
        __builtin_prefetch(reinterpret_cast<const void*>(address));
}

} // namespace tric
