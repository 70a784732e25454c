#pragma once

#include <cfglab/notation/read.hpp>

namespace cfglab {

/// Text that reads as this text does, but with a terminal as a variable, or a variable without rules as a terminal.
/// The text gets a declaration above it where that is enough, and is written anew otherwise.
/// Throws an Option error if there is no such symbol.
std::string reclassify(std::string_view bytes, const ReadOptions& options, std::string_view name, bool toVariable);

}  // namespace cfglab
