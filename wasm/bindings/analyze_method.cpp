#include <cfglab/analysis/analyze.hpp>

#include "methods.hpp"
#include "values.hpp"

namespace cfglab::wasm {
namespace {

/// The variables that each round adds.
struct VariableRounds {
  const Closure& closure;
};

void put(Reply& reply, VariableRounds rounds) {
  std::vector<VariableId> variables;
  each(reply, rounds.closure.rounds, [&](const std::vector<Admission>& round) {
    variables.clear();
    for (const Admission admitted : round) {
      if (admitted.symbol.isVariable()) variables.push_back(admitted.symbol.id());
    }
    if (!variables.empty()) put(reply, Variables{variables});
  })();
}

}  // namespace

void analyzeMethod(const Request& request, Reply& reply) {
  const Reading reading = request.source();
  const Analysis analysis = analyze(reading.grammar);
  reply.nameAfter(reading.grammar);
  const auto pairs = each(reply, analysis.unitPairs, [&](const UnitPair& pair) {
    const VariableId both[] = {pair.from, pair.to};
    put(reply, Variables{both});
  });
  reply.object("nullable", VariableRounds{analysis.nullable}, "generating", VariableRounds{analysis.generating},
               "reachable", VariableRounds{analysis.reachable}, "unitPairs", pairs, "truncated", analysis.truncated,
               "diagnostics", reading.diagnostics);
}

}  // namespace cfglab::wasm
