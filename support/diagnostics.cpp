#include "support/diagnostics.h"

namespace tric {

void Diagnostics::report(Diagnostic diagnostic) {
    if (diagnostic.severity == Severity::Warning) {
        if (policy_ == WarningPolicy::Ignore)
            return;
        if (policy_ == WarningPolicy::TreatAsErrors)
            diagnostic.severity = Severity::Error;
    }
    if (diagnostic.severity == Severity::Error)
        ++errorCount_;
    if (!isOverLimit())
        diagnostics_.push_back(std::move(diagnostic));
}

} // namespace tric
