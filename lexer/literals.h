// From the spelling of a literal to its value. Each function gives nothing after reporting an
// error.
#pragma once

#include "lexer/lexicon.h"
#include "support/diagnostics.h"

#include <optional>
#include <string>

namespace tric {

std::optional<Number> readNumber(std::string_view spelling, SourceRange range,
                                 Diagnostics& diagnostics);

std::optional<Number> readCharacter(std::string_view spelling, SourceRange range,
                                    Diagnostics& diagnostics);

/// The bytes between the quotes, with escapes replaced and no null added.
std::optional<std::string> readString(std::string_view spelling, SourceRange range,
                                      Diagnostics& diagnostics);

} // namespace tric
