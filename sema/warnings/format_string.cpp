#include "sema/warnings/format_string.h"

namespace tric {

std::optional<std::vector<Conversion>> findConversions(llvm::StringRef format, FormatStyle style) {
    std::vector<Conversion> conversions;
    for (format = format.take_until([](char byte) { return byte == '\0'; });
         format.contains('%');) {
        format = format.substr(format.find('%'));
        llvm::StringRef rest = format.drop_front().ltrim(
            style == FormatStyle::Print ? "-+ #'0123456789.*" : "*0123456789");
        if (rest.starts_with("$") || rest.starts_with("m"))
            return std::nullopt;

        Conversion conversion;
        conversion.starCount = format.drop_back(rest.size()).count('*');
        conversion.length = rest.take_front(rest.size() - rest.ltrim("hljztL").size());
        rest = rest.drop_front(conversion.length.size());
        conversion.letter = rest.empty() ? '\0' : rest[0];
        rest = rest.substr(1);
        if (conversion.letter == '[' && style == FormatStyle::Scan) {
            // A ']' that comes first is a member of the set.
            const std::size_t close = rest.find(']', rest.starts_with("^") ? 2 : 1);
            conversion.letter = close == llvm::StringRef::npos ? '\0' : '[';
            rest = rest.substr(close).substr(1);
        }
        conversion.whole = format.drop_back(rest.size());
        if (conversion.letter != '%')
            conversions.push_back(conversion);
        format = rest;
    }
    return conversions;
}

} // namespace tric
