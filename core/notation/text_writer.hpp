#pragma once

#include <cfglab/grammar/grammar.hpp>
#include <string>
#include <string_view>

namespace cfglab::notation {

/// Each must be a spelling that the textbook reader knows.
struct Spellings {
  std::string_view arrow = "→";
  std::string_view empty = "ε";
  std::string_view noRules = "∅";
  bool subscripts = true;  ///< C₁ rather than C1.
};

/// A line for each variable, the start symbol first, in the plainest style that reads back as the same grammar
/// without a warning. Costs a few readings of the result.
std::string writeText(const Grammar& grammar, const Spellings& spellings);

}  // namespace cfglab::notation
