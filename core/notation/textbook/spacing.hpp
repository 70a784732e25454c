#pragma once

#include "alternatives.hpp"

namespace cfglab::textbook {

/// Whether a run of letters is several symbols or one. Unclear is read as Compact, with a warning where it matters.
enum class Spacing : std::uint8_t { Compact, Spaced, Unclear };

struct Evidence {
  std::size_t compact = 0;   ///< Runs in which a variable touches something.
  std::size_t spaced = 0;    ///< Words of several letters beside a space.
  Stretch firstUnknownWord;  ///< The first of those that is no known name.
  std::size_t strings = 0;   ///< How many of those look like aa or abc rather than like words.

  /// A tie is compact.
  Spacing verdict() const {
    return spaced > compact ? Spacing::Spaced : compact > 0 ? Spacing::Compact : Spacing::Unclear;
  }
};

Evidence weighSpacing(const Glyphs& glyphs, const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary);

/// The end of the run that begins the stretch: a known name, touching letters and digits, an operator such as :=,
/// or else one glyph.
std::uint32_t runEnd(const Glyphs& glyphs, Stretch rest, const Vocabulary& vocabulary);

/// Whether the run looks like aSb or AB: a known variable, touching letters, digits or other variables.
bool joinsVariable(const Glyphs& glyphs, Stretch run, const Vocabulary& vocabulary);

/// Whether a space parts the run from a neighbour in the body, and nothing touches it.
bool standsApart(const Glyphs& glyphs, Stretch run, Stretch body);

/// Reports the heads that are several symbols, like aB; in a compact grammar also CB, where both are variables.
void checkHeads(Draft& draft, const Glyphs& glyphs, const std::vector<Statement>& statements,
                const Vocabulary& vocabulary, Spacing spacing);

}  // namespace cfglab::textbook
