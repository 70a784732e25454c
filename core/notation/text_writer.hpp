#pragma once

#include <cfglab/grammar/grammar.hpp>
#include <string>
#include <string_view>

namespace cfglab::notation {

/// How a symbol is written: a variable like S or C1, like Expr, or in brackets; a terminal bare or in quotes.
enum class Dress : std::uint8_t { Letter, Word, Angled, Bare, Quoted };

std::string spellPlainly(std::string_view name, Dress dress);

/// Each must be a spelling that the textbook reader knows.
struct Spellings {
  std::string_view arrow = "→";
  std::string_view empty = "ε";
  std::string_view noRules = "∅";
  bool subscripts = true;  ///< C₁ rather than C1.
  /// Empty if the name cannot be dressed so, which Angled and Quoted always can.
  std::string (*spell)(std::string_view name, Dress dress) = spellPlainly;
  std::string_view bar = " | ";
  std::string_view space = " ";
  std::string_view lineBreak = "\n";
  std::string_view startLabel = "Start: ";  ///< Empty if the first rule always gives the start symbol.
  std::string_view opening;
  std::string_view closing;
};

/// A line for each variable, the start symbol first, in the plainest style that reads back as the same grammar
/// without a warning. Costs a few readings of the result.
std::string writeText(const Grammar& grammar, const Spellings& spellings);

std::string writeAscii(const Grammar& grammar);
/// Every variable in <…> and every terminal in quotes.
std::string writeBnf(const Grammar& grammar);

}  // namespace cfglab::notation
