// Errors and warnings. Each stage declares its own kinds, once, in its messages.h.
#pragma once

#include "support/source.h"

#include <fmt/core.h>

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace tric {

enum class Severity : std::uint8_t { Note, Warning, Error };

struct DiagnosticKind {
    Severity severity;
    std::string_view format;
};

constexpr DiagnosticKind error(std::string_view format) {
    return {Severity::Error, format};
}
constexpr DiagnosticKind warning(std::string_view format) {
    return {Severity::Warning, format};
}
constexpr DiagnosticKind note(std::string_view format) {
    return {Severity::Note, format};
}

/// What a diagnostic underlines, and where in that its caret stands.
struct Place {
    Place(SourceRange range) : range(range), caret(range.begin) {}
    Place(SourceRange range, SourceLocation caret) : range(range), caret(caret) {}

    SourceRange range;
    SourceLocation caret;
};

struct Diagnostic {
    template <class... Arguments>
    Diagnostic(Place place, const DiagnosticKind& kind, const Arguments&... arguments)
        : severity(kind.severity), place(place),
          message(fmt::vformat(kind.format, fmt::make_format_args(arguments...))) {}

    template <class... Arguments>
    Diagnostic& attach(Place where, const DiagnosticKind& kind, const Arguments&... arguments) {
        notes.emplace_back(where, kind, arguments...);
        return *this;
    }

    Severity severity;
    Place place;
    std::string message;
    std::vector<Diagnostic> notes;
};

enum class WarningPolicy : std::uint8_t { Show, Ignore, TreatAsErrors };

/// Collects diagnostics in the order of their report.
class Diagnostics {
public:
    static constexpr std::size_t errorLimit = 20;

    explicit Diagnostics(WarningPolicy policy = WarningPolicy::Show) : policy_(policy) {}

    template <class... Arguments>
    void report(Place place, const DiagnosticKind& kind, const Arguments&... arguments) {
        report(Diagnostic(place, kind, arguments...));
    }
    void report(Diagnostic diagnostic);

    const std::deque<Diagnostic>& all() const { return diagnostics_; }
    bool hasErrors() const { return errorCount_ > 0; }
    /// Whether errors were dropped. A stage may as well stop then.
    bool isOverLimit() const { return errorCount_ > errorLimit; }

private:
    WarningPolicy policy_;
    std::deque<Diagnostic> diagnostics_;
    std::size_t errorCount_ = 0;
};

} // namespace tric
