// The conversions in a format of printf (C17 7.21.6.1) or scanf (7.21.6.2).
#pragma once

#include <llvm/ADT/StringRef.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace tric {

enum class FormatStyle : std::uint8_t { Print, Scan };

/// `%-*.3ld`. The pieces point into the format.
struct Conversion {
    llvm::StringRef whole;
    /// `l`, `hh` and so on.
    llvm::StringRef length;
    /// 0 if the format ends too soon.
    char letter = 0;
    /// In printf, each takes an int. In scanf, one means that nothing is stored.
    unsigned starCount = 0;
};

/// Leaves out `%%`. Gives nothing for a format that uses POSIX's `%1$d` or `%ms`.
std::optional<std::vector<Conversion>> findConversions(llvm::StringRef format, FormatStyle style);

} // namespace tric
