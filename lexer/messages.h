// What the lexer can report.
#pragma once

#include "support/diagnostics.h"

namespace tric::diag {

// Characters
inline constexpr auto strayCharacter = error("stray '{}' in the program");
inline constexpr auto strayUnicode = error("the character '{}' (U+{:04X}) cannot be used here");
inline constexpr auto lookalike = error("this is {} (U+{:04X}); write {} instead");
inline constexpr auto notUtf8 = error("this text is not valid UTF-8; save the file as UTF-8");
inline constexpr auto unterminatedComment = error("this comment is never closed with '*/'");
inline constexpr auto unterminatedQuote = error("missing the closing {}");
inline constexpr auto trigraph = warning("C reads the trigraph '{}' as '{}'", "trigraphs");
inline constexpr auto notInTric = error("Tric has no '{}'; {}");

// Literals
inline constexpr auto invalidDigit = error("invalid digit '{}' in an octal number");
inline constexpr auto invalidSuffix = error("invalid suffix '{}' on a number");
inline constexpr auto integerTooLarge = error("this integer is too large for any {}integer type");
inline constexpr auto exponentWithoutDigits = error("the exponent has no digits");
inline constexpr auto hexFloatWithoutExponent =
    error("a hexadecimal floating literal needs an exponent, such as 'p0'");
inline constexpr auto floatTooLarge =
    warning("this number is too large for '{}'; it is infinite", "literal-range");
inline constexpr auto longDoubleLiteral = error("Tric has no 'long double'; drop the suffix");
inline constexpr auto binaryLiteral = error("Tric has no binary literals; write it in hexadecimal");
inline constexpr auto wideLiteral = error("Tric has no wide literals; drop the prefix '{}'");
inline constexpr auto emptyCharacter = error("empty character literal");
inline constexpr auto characterTooLarge =
    error("this character takes more than one byte; write it in a string");
inline constexpr auto multiCharacter =
    warning("several characters in single quotes; a string takes double quotes", "multichar");
inline constexpr auto unknownEscape = error("unknown escape sequence '\\{}'");
inline constexpr auto escapeWithoutDigits = error("too few hexadecimal digits after '\\{}'");
inline constexpr auto escapeOutOfRange = error("this escape sequence is out of range");

// Directives
inline constexpr auto unknownDirective = error("unknown directive '#{}'");
inline constexpr auto misspeltDirective = error("unknown directive '#{}'; did you mean '#{}'?");
inline constexpr auto misspeltHeader = error("there is no header <{}>; did you mean <{}>?");
inline constexpr auto includeHeader = note("'{}' comes from <{}>; include that");
inline constexpr auto expectedHeader = error("expected a header, as in '#include <stdio.h>'");
inline constexpr auto unknownHeader = error("Tric has no header <{}>; it has {}");
inline constexpr auto userHeader =
    error("Tric includes only its bundled headers, as in '#include <stdio.h>'; "
          "declare what you need in this file");
inline constexpr auto textAfterHeader = error("unexpected text after the header");
inline constexpr auto expectedMacroName = error("expected a macro name after '#define'");
inline constexpr auto functionLikeMacro =
    error("Tric has no macros with parameters; write a function");
inline constexpr auto spaceAfterMacroName = error("a space must follow the macro's name");
inline constexpr auto keywordMacro = error("'{}' is a keyword, and cannot be a macro");
inline constexpr auto macroRedefined = error("'{}' is defined again with a different value");
inline constexpr auto previousMacro = note("the first definition is here");
inline constexpr auto expansionTooLong = error("macros expand to more than {} tokens");

} // namespace tric::diag
