#pragma once

#include "statements.hpp"
#include "vocabulary.hpp"

namespace cfglab::textbook {

enum class BodyKind : std::uint8_t { Symbols, Empty, NoRules, Ellipsis };

struct Alternative {
  VariableId head = 0;
  Stretch body;
  BodyKind kind = BodyKind::Symbols;
};

/// Splits at bars, and at slashes where they separate. `heads` has the variable of each statement.
std::vector<Alternative> splitAlternatives(Draft& draft, const Glyphs& glyphs, const std::vector<Statement>& statements,
                                           const std::vector<VariableId>& heads, const Vocabulary& vocabulary);

}  // namespace cfglab::textbook
