#pragma once

// The JSON form of the values that several methods return. The types are in ../types.

#include <cfglab/analysis/closures.hpp>
#include <cfglab/analysis/flaws.hpp>
#include <cfglab/analysis/graph.hpp>
#include <cfglab/grammar/error.hpp>
#include <cfglab/transform/stage.hpp>

#include "reply.hpp"

namespace cfglab::wasm {

void put(Reply& reply, const Diagnostic& diagnostic);
void put(Reply& reply, const Admission& admission);
void put(Reply& reply, const VariableGraph& graph);
void put(Reply& reply, const Recursion::Cycle& cycle);
void put(Reply& reply, Step step);
void put(Reply& reply, const Stage& stage);

/// A rule written out, rather than as its index.
struct SpelledRule {
  const RuleList& rules;
  RuleId rule;
};
void put(Reply& reply, SpelledRule spelledRule);

struct Violations {
  const Grammar& grammar;
  std::span<const Violation> found;
  std::string_view emptyMark;
};
void put(Reply& reply, const Violations& violations);

}  // namespace cfglab::wasm
