// Finds the file that an #include names.
#pragma once

#include "support/source.h"

#include <optional>
#include <string>
#include <vector>

namespace tric {

struct BundledHeader;

/// In the order in which they are searched. The bundled headers come after them all.
struct IncludeFolders {
    /// From -iquote. Only a name in double quotes is looked for here.
    std::vector<std::string> quoted;
    /// From -I.
    std::vector<std::string> user;
    /// From -isystem.
    std::vector<std::string> system;
    /// If not, only the bundled headers are found.
    bool allowsFiles = true;
};

struct HeaderName {
    std::string text;
    bool isQuoted = false;
    /// With its quotes or angle brackets.
    SourceRange range;
};

struct FoundHeader {
    std::string path;
    Origin origin = Origin::User;
    const BundledHeader* bundled = nullptr;
};

/// A name in double quotes is looked for first in the folder of `includer`.
std::optional<FoundHeader> findHeader(const HeaderName& name, const SourceFile& includer,
                                      const IncludeFolders& folders);

} // namespace tric
