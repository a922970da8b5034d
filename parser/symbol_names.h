// Finds the symbols of a generated table by their names, while the compiler is compiled.
#pragma once

#include <string_view>

namespace tric {

/// The index of `name`, or Count. The C++ compiler takes a second longer with std::ranges::find.
template <std::size_t Count>
constexpr std::size_t indexOfName(const std::string_view (&names)[Count], std::string_view name) {
    const std::size_t length = name.size();
    std::size_t index = 0;
    while (index < Count && (names[index].size() != length || names[index] != name))
        ++index;
    return index;
}

} // namespace tric
