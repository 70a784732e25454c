#include <algorithm>
#include <cfglab/analysis/analyze.hpp>

namespace cfglab {

RuleId pumpingRule(const Grammar& grammar) {
  std::vector<RuleId> numbers;
  const Grammar useful = usefulPart(grammar, &numbers);
  const Lists graph = dependencyGraph(useful);
  const Components groups = components(graph);
  // Whether a group's variables derive a word that is not empty. Groups lead only to earlier ones.
  std::vector<std::uint8_t> solid(groups.cyclic.size());
  const auto isSolid = [&](Symbol symbol) { return symbol.isTerminal() || solid[groups.of[symbol.id()]] != 0; };
  for (std::uint32_t group = 0; group < solid.size(); ++group) {
    for (const VariableId variable : groups.members[group]) {
      for (const RuleId rule : useful.rulesOf(variable)) {
        if (std::any_of(useful.body(rule).begin(), useful.body(rule).end(), isSolid)) solid[group] = 1;
      }
    }
  }
  for (RuleId rule = 0; rule < useful.ruleCount(); ++rule) {
    const Body body = useful.body(rule);
    const auto recurs = [&](Symbol symbol) {
      return symbol.isVariable() && groups.of[symbol.id()] == groups.of[useful.head(rule)];
    };
    if (std::any_of(body.begin(), body.end(), recurs) && std::count_if(body.begin(), body.end(), isSolid) > 1)
      return numbers[rule];
  }
  return kNone;
}

Analysis analyze(const Grammar& grammar) {
  Analysis analysis{nullable(grammar), generating(grammar), reachable(grammar)};
  Budget budget;
  budget.begin("Finding the unit pairs", "Try a grammar with fewer unit rules.");
  UnitPairFinder finder(grammar);
  for (const VariableId variable : grammar.variables()) {
    const std::vector<UnitPair>& pairs = finder.pairsOf(variable, budget);
    analysis.unitPairs.insert(analysis.unitPairs.end(), pairs.begin(), pairs.end());
    analysis.truncated = analysis.unitPairs.size() > kListedUnitPairs;
    if (analysis.truncated) break;
  }
  if (analysis.truncated) analysis.unitPairs.resize(kListedUnitPairs);

  analysis.pumpingRule = pumpingRule(grammar);
  const Grammar useful = usefulPart(grammar);
  for (const VariableId variable : grammar.variables()) {
    if (useful.rulesOf(variable).empty()) analysis.useless.push_back(variable);
  }
  analysis.recursive = Recursion(grammar, Recursion::Kind::Anywhere).cyclesThrough(grammar.variables());
  analysis.chainRecursive = Recursion(grammar, Recursion::Kind::Chain).cyclesThrough(grammar.variables());
  analysis.leftRecursive = Recursion(grammar, Recursion::Kind::Left).cyclesThrough(grammar.variables());
  analysis.lookahead = lookahead(grammar);
  return analysis;
}

}  // namespace cfglab
