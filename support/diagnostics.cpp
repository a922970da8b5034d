#include "support/diagnostics.h"

#include <algorithm>

namespace tric {

void Diagnostics::report(Diagnostic diagnostic) {
    if (diagnostic.severity == Severity::Warning) {
        const WarningPolicy policy = policyFor(diagnostic.option);
        if (policy == WarningPolicy::Ignore)
            return;
        if (policy == WarningPolicy::TreatAsErrors)
            diagnostic.severity = Severity::Error;
    }
    if (diagnostic.severity == Severity::Error)
        ++errorCount_;
    if (isOverLimit())
        return;
    macros_.explain(diagnostic);
    diagnostics_.push_back(std::move(diagnostic));
}

WarningPolicy Diagnostics::policyFor(std::string_view option) const {
    const auto exception = options_.exceptions.find(option);
    return exception != options_.exceptions.end() ? exception->second : options_.policy;
}

void Diagnostics::sortBySource() {
    std::ranges::stable_sort(diagnostics_, {},
                             [](const Diagnostic& each) { return each.place.caret; });
}

} // namespace tric
