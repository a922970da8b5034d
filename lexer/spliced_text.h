// The first two phases of translation (C17 5.1.1.2): trigraphs are replaced, and a backslash at the
// end of a line joins it to the next. Doing this ahead of time keeps the scanner simple. Most files
// have neither and are used as they are.
#pragma once

#include "support/diagnostics.h"

#include <string>
#include <vector>

namespace tric {

class SplicedText {
public:
    SplicedText(const SourceFile& file, Diagnostics& diagnostics);
    SplicedText(const SplicedText&) = delete;
    SplicedText& operator=(const SplicedText&) = delete;

    /// A null byte follows the text.
    std::string_view text() const { return text_; }

    /// Where a stretch of text() stands in the file.
    SourceRange rangeOf(const char* begin, const char* end) const {
        if (!isAltered())
            return unalteredRangeOf(begin, end);
        const SourceLocation first = locate(begin - text_.data());
        return {first, begin == end ? first : locate(end - 1 - text_.data()) + 1};
    }
    SourceRange unalteredRangeOf(const char* begin, const char* end) const {
        return {static_cast<SourceLocation>(start_ + (begin - text_.data())),
                static_cast<SourceLocation>(start_ + (end - text_.data()))};
    }

    /// A part of text() that stands in the file just as it is, `shift` bytes further on.
    struct Stretch {
        const char* end;
        std::uint32_t shift;
    };
    Stretch stretchAt(const char* place) const;

    bool isAltered() const { return !cuts_.empty(); }
    /// In a comment they do no harm, unless they join lines, which the constructor reports.
    void warnOfTrigraphsIn(SourceRange token, Diagnostics& diagnostics) const;

private:
    /// The character at `offset`, and those after it, stand `removed` bytes later in the file.
    struct Cut {
        std::uint32_t offset;
        std::uint32_t removed;
    };

    SourceLocation locate(std::uint32_t offset) const;
    void warnOfTrigraphAt(std::uint32_t at, Diagnostics& diagnostics) const;

    SourceLocation start_;
    std::string_view written_;
    std::string_view text_;
    std::string copy_;
    std::vector<Cut> cuts_;
};

} // namespace tric
