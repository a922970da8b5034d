// The files of lexer/headers/, built into the compiler.
#pragma once

#include <span>
#include <string_view>

namespace tric {

struct BundledHeader {
    std::string_view name;
    std::string_view text;
};

std::span<const BundledHeader> bundledHeaders();

} // namespace tric
