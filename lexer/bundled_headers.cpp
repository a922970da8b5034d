#include "lexer/bundled_headers.h"

namespace tric {

std::span<const BundledHeader> bundledHeaders() {
    static constexpr BundledHeader headers[] = {
#include "lexer/bundled_headers.inc"
    };
    return headers;
}

} // namespace tric
