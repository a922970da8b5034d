#include "support/document/writers.h"

namespace tric::document {

void writeJson(const Document& document, llvm::raw_ostream& out) {
    // A field a line, in order. Indenting every element would make the lists unreadable.
    std::map<std::string, std::string> fields = document.largeNumbers;
    for (const auto& [name, value] : document.json)
        llvm::raw_string_ostream(fields[name.str()]) << value;
    llvm::json::OStream json(out, /*IndentSize=*/2);
    json.objectBegin();
    for (const auto& [name, text] : fields) {
        json.attributeBegin(name);
        json.rawValue(text);
        json.attributeEnd();
    }
    json.objectEnd();
    out << '\n';
}

} // namespace tric::document
