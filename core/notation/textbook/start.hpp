#pragma once

#include <cfglab/grammar/grammar.hpp>

namespace cfglab::textbook {

/// The variable S, if it has rules and `first` cannot reach it; else kNone. O(size).
VariableId likelierStart(const RuleList& rules, const Names& variableNames, VariableId first);

}  // namespace cfglab::textbook
