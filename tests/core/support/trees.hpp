#pragma once

#include <cfglab/language/membership.hpp>

namespace cfglab::test {

inline constexpr std::uint64_t kEndless = ~std::uint64_t{0};

/// As the oracle writes words.
std::string spell(const Word& word);

/// Counts the trees of each height in turn. If they are still growing in number past the height that a tree without
/// a cycle can have, they are kEndless.
std::uint64_t naiveTreeCount(const Grammar& grammar, const Word& word);

/// The word that the tree's derivation ends in, or "invalid" if a step does not apply its rule on that side.
std::string yieldOf(const Grammar& grammar, const Tree& tree, Side side);

}  // namespace cfglab::test
