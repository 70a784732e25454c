#pragma once

#include <cfglab/grammar/grammar.hpp>

namespace cfglab {

/// A proof of equal languages: in Chomsky normal form, both have the same rules up to renaming and merging variables.
/// False says nothing, and is also the answer where the proof would take long.
bool sameOnceNormalised(const Grammar& first, const Grammar& second, bool keepEmptyWord);

}  // namespace cfglab
