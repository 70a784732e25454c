#pragma once

#include "surroundings.hpp"

namespace cfglab::textbook {

/// A head with some of its alternatives, bars included.
struct Statement {
  Stretch head;
  Stretch arrow;
  Stretch bodies;
  bool continues = false;  ///< It carries on the statement before, from another line.
  char32_t separator = 0;  ///< The mark, or space, that parts it from a next rule on the same line.
};

/// Finds where rules begin and continue, and reports the lines that do neither.
std::vector<Statement> splitRules(Draft& draft, const Glyphs& glyphs, ArrowKind arrow,
                                  const std::vector<RuleLine>& lines);

/// Takes off the (1), (2), … and the ; , or . with which nearly every rule ends.
void dropTerminators(Draft& draft, const Glyphs& glyphs, std::vector<Statement>& statements);

/// What stands for the arrow in "A = b", "A - b" or "A > b"; or an empty stretch.
Stretch falseArrow(const Glyphs& glyphs, Stretch line);

void reportNoArrow(Draft& draft, const Glyphs& glyphs, Stretch line);
void reportSeveralSymbols(Draft& draft, const Glyphs& glyphs, Stretch head);

}  // namespace cfglab::textbook
