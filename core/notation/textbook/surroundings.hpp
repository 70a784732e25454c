#pragma once

#include "labels.hpp"

namespace cfglab::textbook {

/// A list of symbols outside the rules.
struct SymbolList {
  Role role = Role::None;  ///< None if it has no label.
  bool braced = false;
  Stretch whole;
  std::vector<Stretch> items;
};

struct RuleLine {
  Stretch content;
  std::uint32_t indent = 0;
  bool numbered = false;
};

/// The text, parted into the rules and what stands around them.
struct Outline {
  std::vector<RuleLine> lines;
  /// In order. Whether one without label and braces is a list or prose shows only when the heads are known.
  std::vector<SymbolList> lists;
  /// The bare names in G = (V, T, P, S).
  std::vector<Stretch> tupleNames;
};

/// Takes off labels, tuples, lists, the braces around the rules, bullets and rule numbers.
Outline outline(Draft& draft, const Glyphs& glyphs, ArrowKind arrow);

/// Says that text before the rules is not read.
void warnOfProse(Draft& draft, const Glyphs& glyphs, Stretch prose);

}  // namespace cfglab::textbook
