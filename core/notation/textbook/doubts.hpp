#pragma once

#include "alternatives.hpp"

/// Warnings of text that is read literally, but was probably meant otherwise. All are O(size).
namespace cfglab::textbook {

/// Shorthand of other notations: ||, (a | b), 0-9, a list with commas, a weight, a power.
void warnOfShorthand(Draft& draft, const Glyphs& glyphs, const std::vector<Alternative>& alternatives,
                     const Vocabulary& vocabulary);

/// A bar that may be a terminal, as in "R → R|R | a", and a word that may be a bar, as in "aS l b".
void warnOfMistakenBars(Draft& draft, const Glyphs& glyphs, const std::vector<Alternative>& alternatives,
                        const Vocabulary& vocabulary);

/// A Cyrillic or Greek letter in rules that also use the Latin one that looks the same.
void warnOfTwinLetters(Draft& draft, const Glyphs& glyphs, Stretch rules);

/// A terminal that is used once, and is another rule's head but for its case or the order of its inner letters.
/// `firstUses` has the head and place of each terminal; the place is empty if it is declared or used again.
void warnOfMisspeltHeads(Draft& draft, const Glyphs& glyphs, const std::vector<Alternative>& firstUses);

/// Whether the two are in order, and both digits, both capitals or both small letters.
bool boundsRange(char32_t first, char32_t last);

}  // namespace cfglab::textbook
