// What the normal forms of Chomsky and Greibach share.
#pragma once

#include "grammar/transform/transforms.h"

#include <llvm/ADT/STLFunctionalExtras.h>

namespace tric::grammar {

/// The first so many symbols of each rule stay as they are. After them, in the rules of two or more
/// symbols, each terminal gives way to a nonterminal that derives just it.
void putStandIns(Draft& draft, std::size_t symbolsKept);

/// Runs `convert`. If the old start symbol has to keep ε, that rule is put in afterwards, so that
/// no step can copy it to another nonterminal.
Grammar convertAroundEmptyString(const Grammar& grammar, TransformContext& context,
                                 llvm::function_ref<Grammar()> convert);

/// "S_1" for S or <S>, and "1". A name with other signs in it gives way to X.
std::string subscripted(llvm::StringRef name, std::string_view subscript);

} // namespace tric::grammar
