// Phrase-level recovery for operator precedence (Aho, Sethi and Ullman, section 4.6).
//
// Each way of failing has an error routine that mends the phrase at hand: supply the missing
// closer, operator or operand, or drop a terminal that belongs to no handle. diagnosis.cpp has
// found what the handles on the stack are waiting for. If no routine helps, the statement goes.
#include "parser/recovery/skipping.h"

namespace tric {

std::optional<Repair> recoverByOperatorPrecedence(const Impasse& impasse) {
    using T = TokenKind;
    const std::size_t next = impasse.at();
    // A handle is matched after it is shifted, so its fault may lie further left.
    const std::size_t fault = Impasse::positionOf(impasse.error().diagnostic.place.caret);

    std::vector<Repair> routines;
    const auto drop = [&](std::size_t at) {
        if (!impasse.is(at, T::End))
            routines.emplace_back(Edit::deletion(at),
                                  isLiteralOrName(impasse.kind(at)) && !impasse.repeatsPrevious(at)
                                      ? Repair::Kind::Guess
                                      : Repair::Kind::Fix);
    };
    if (impasse.repeatsPrevious(next))
        drop(next);
    // Two phrases meet, and the operator between them is missing, or a closer is.
    std::vector<T> missing{T::Semicolon};
    llvm::append_range(missing, impasse.error().wanted);
    missing.push_back(T::Comma);
    for (const T terminal : missing)
        routines.emplace_back(Edit::insertion(next, terminal));
    // An operator lacks its operand.
    routines.emplace_back(Edit::insertion(fault, T::Name));
    // A terminal has no partner.
    drop(next);
    drop(fault);
    for (const T terminal : missing)
        if (!impasse.is(next, T::End))
            routines.emplace_back(Edit::replacement(next, terminal));
    drop(next - 1);

    std::optional<Repair> repair = impasse.bestOf(routines);
    if (repair && impasse.isConvincing(*repair))
        return repair;
    std::optional<Repair> skip = skipPhrase(impasse, impasse.statementStart(), afterStatement);
    return !skip || (repair && impasse.reach(*repair) >= impasse.reach(*skip)) ? repair : skip;
}

} // namespace tric
