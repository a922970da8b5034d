#include "lexer/preprocessor/header_search.h"

#include "lexer/preprocessor/bundled_headers.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

namespace tric {
namespace {

std::string pathIn(llvm::StringRef folder, const std::string& name) {
    if (folder.empty() || llvm::sys::path::is_absolute(name))
        return name;
    return folder.str() + (folder.ends_with("/") ? "" : "/") + name;
}

/// The headers of the C library need more of C than Tric has.
bool holdsCLibrary(const std::string& folder) {
    llvm::SmallString<128> real;
    return !llvm::sys::fs::real_path(folder, real) && real.starts_with("/usr/include");
}

} // namespace

std::optional<FoundHeader> findHeader(const HeaderName& name, const SourceFile& includer,
                                      const IncludeFolders& folders) {
    std::vector<std::pair<std::string, Origin>> searched;
    const auto searchAll = [&](const std::vector<std::string>& more, Origin origin) {
        for (const std::string& folder : more)
            searched.emplace_back(folder, origin);
    };
    if (name.isQuoted || llvm::sys::path::is_absolute(name.text)) {
        const llvm::StringRef own = llvm::sys::path::parent_path(includer.name());
        searched.emplace_back(own.empty() ? "." : own, includer.origin());
        searchAll(folders.quoted, Origin::User);
    }
    if (!includer.isBundled()) {
        searchAll(folders.user, Origin::User);
        searchAll(folders.system, Origin::System);
    }

    if (!folders.allowsFiles)
        searched.clear();

    const BundledHeader* const bundled = bundledHeaderNamed(name.text);
    for (const auto& [folder, origin] : searched) {
        // A device or a pipe might never end, so only a regular file will do.
        const std::string path = pathIn(folder, name.text);
        if (llvm::sys::fs::is_regular_file(path) && !(bundled && holdsCLibrary(folder)))
            return FoundHeader{path, origin};
    }
    if (bundled)
        return FoundHeader{"<" + name.text + ">", Origin::Bundled, bundled};
    return std::nullopt;
}

} // namespace tric
