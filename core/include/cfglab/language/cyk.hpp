#pragma once

#include <cfglab/language/word.hpp>

namespace cfglab {

inline constexpr std::size_t kLongestCykWord = 40;
inline constexpr std::size_t kListedCykWays = 100;

/// The variables that derive one stretch of the word.
struct CykCell {
  struct Way {
    RuleId rule;
    std::uint32_t split;  ///< The length of the left part; 0 for a rule A → a.
  };
  std::vector<VariableId> variables;  ///< In the grammar's order.
  std::vector<Way> ways;              ///< The first kListedCykWays.
  std::uint32_t wayCount = 0;
};

/// table[length - 1][from], as it is filled in by hand. O(size × length³).
/// Throws an Option error unless the grammar is in Chomsky normal form, and a Limit error for a longer word.
std::vector<std::vector<CykCell>> cykTable(const Grammar& grammar, const Word& word);

}  // namespace cfglab
