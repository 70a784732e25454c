#pragma once

#include <cfglab/grammar/grammar.hpp>
#include <string>

namespace cfglab::notation {

/// An align* environment that needs only amsmath and amssymb. No name can become a command.
std::string writeLatex(const Grammar& grammar);

}  // namespace cfglab::notation
