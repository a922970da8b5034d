#pragma once

#include <string>
#include <string_view>

namespace tric::document {

/// `text` as LaTeX that prints it. A character that pdflatex has no glyph for is shown by its
/// number.
std::string latexText(std::string_view text);

} // namespace tric::document
