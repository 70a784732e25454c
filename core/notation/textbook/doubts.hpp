#pragma once

#include "alternatives.hpp"

/// Warnings of text that is read literally, but was probably meant otherwise.
namespace cfglab::textbook {

/// Shorthand of other notations: ||, (a | b), 0-9, a list with commas. O(size).
void warnOfShorthand(Draft& draft, const Glyphs& glyphs, const std::vector<Alternative>& alternatives,
                     const Vocabulary& vocabulary);

/// Whether the two are in order, and both digits, both capitals or both small letters.
bool boundsRange(char32_t first, char32_t last);

}  // namespace cfglab::textbook
