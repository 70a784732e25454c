#pragma once

#include <cfglab/grammar/grammar.hpp>
#include <string>
#include <vector>

namespace cfglab::test {

/// A grammar built without the product's reader: one head a line, "->", then symbols and bars apart by spaces.
/// Heads are variables. "!X" forces a variable, "\x" a terminal, "␣" is a space in a name, "ε" the empty body.
Grammar plain(const std::string& text, const std::string& start = "");

/// "S -> 'a' S", with terminals quoted.
std::string showRule(const Grammar& grammar, RuleId rule);

/// The start symbol, then the rules in sorted order: equal for the same grammar, and readable when not.
std::string shape(const Grammar& grammar);

}  // namespace cfglab::test
