// Panic mode: giving up on a phrase, and skipping to a token at which parsing can resume.
#pragma once

#include "parser/recovery/impasse.h"

namespace tric {

/// Where the skipping of one kind of phrase stops. Brackets inside it are skipped whole.
struct SynchronizingSet {
    /// The token that ends the phrase.
    TokenKind last;
    /// Tokens that can only come after it.
    std::span<const TokenKind> following;
    /// A harmless phrase of the same kind, to stand in its place.
    std::span<const TokenKind> filler;
};

extern const SynchronizingSet afterCondition;
extern const SynchronizingSet afterStatement;

/// Skips the phrase that begins at `start`, if the parser can go on after that.
std::optional<Repair> skipPhrase(const Impasse& impasse, std::size_t start,
                                 const SynchronizingSet& set);

/// The last resort, which always works: skips the function or the global declaration.
Repair skipExternal(const Impasse& impasse);

} // namespace tric
