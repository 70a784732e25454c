#pragma once

#include <cfglab/notation/read.hpp>
#include <cfglab/notation/write.hpp>

// What the library promises for every input. A broken promise throws std::logic_error.
namespace cfglab::fuzz {

void expect(bool holds, std::string_view promise);

/// The grammar, or nothing if the text is refused. Either way, all that is located must lie in the text.
std::optional<Grammar> checkedRead(std::string_view bytes, const ReadOptions& options);

/// What is written must read back as the same rules, unless the format says that it cannot hold them.
void checkRoundTrip(const Grammar& grammar, Format format);

}  // namespace cfglab::fuzz
