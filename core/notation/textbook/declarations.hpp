#pragma once

#include "surroundings.hpp"
#include "vocabulary.hpp"

namespace cfglab::textbook {

struct Declared {
  VariableId start = kNone;
  bool variables = false;  ///< Whether there is a list of them.
  bool terminals = false;
};

/// Adds the listed symbols to a vocabulary that holds the heads. A list without a label is known by the heads in it,
/// and is otherwise prose.
Declared declare(Draft& draft, const Glyphs& glyphs, const Outline& outline, Vocabulary& vocabulary);

}  // namespace cfglab::textbook
