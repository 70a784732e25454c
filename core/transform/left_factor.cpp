#include <algorithm>

#include "stage_builder.hpp"
#include "step_functions.hpp"

namespace cfglab {
namespace {

/// The bodies of `rules` from a place on, which `head` is to derive.
struct Fork {
  VariableId head;
  std::vector<RuleId> rules;
  std::uint32_t from;
  std::uint32_t row;
};

/// The fork's rules, grouped by their next symbol in order of appearance. `groupOf` is all kNone before and after.
std::vector<std::vector<RuleId>> groupByNextSymbol(const Grammar& grammar, const Fork& fork,
                                                   std::vector<std::uint32_t>& groupOf) {
  std::vector<std::vector<RuleId>> groups;
  const auto slot = [&](RuleId rule) -> std::uint32_t& {
    const Body body = grammar.body(rule);
    return body.size() == fork.from ? groupOf.back() : groupOf[body[fork.from].code()];
  };
  for (const RuleId rule : fork.rules) {
    if (slot(rule) == kNone) {
      slot(rule) = static_cast<std::uint32_t>(groups.size());
      groups.emplace_back();
    }
    groups[slot(rule)].push_back(rule);
  }
  for (const auto& group : groups) slot(group[0]) = kNone;
  return groups;
}

std::uint32_t endOfCommonPrefix(const Grammar& grammar, const std::vector<RuleId>& rules, std::uint32_t from) {
  const Body first = grammar.body(rules[0]);
  const auto agrees = [&](RuleId rule) {
    return from < grammar.body(rule).size() && grammar.body(rule)[from] == first[from];
  };
  while (std::all_of(rules.begin(), rules.end(), agrees)) ++from;
  return from;
}

}  // namespace

Stage leftFactor(const Grammar& grammar, StepContext& context) {
  StageBuilder stage(Step::LeftFactor, grammar, context);
  LeftFactorWorking working;
  std::vector<std::uint32_t> groupOf(grammar.symbolCodes() + 1, kNone);
  for (const VariableId variable : grammar.variables()) {
    const auto own = grammar.rulesOf(variable);
    std::vector<Fork> forks{{variable, {own.begin(), own.end()}, 0, kNone}};
    for (std::size_t at = 0; at < forks.size(); ++at) {
      const Fork fork = std::move(forks[at]);
      context.budget.spend(fork.rules.size());
      for (std::vector<RuleId>& group : groupByNextSymbol(grammar, fork, groupOf)) {
        const Body body = grammar.body(group[0]);
        if (group.size() == 1) {
          stage.add(fork.head, body.subspan(fork.from), Reason::Tail, group[0], fork.row);
          continue;
        }
        const std::uint32_t end = endOfCommonPrefix(grammar, group, fork.from);
        const VariableId tails = stage.fresh().primed(variable);
        std::vector<Symbol> factored(body.begin() + fork.from, body.begin() + end);
        factored.push_back(Symbol::variable(tails));
        const auto row = static_cast<std::uint32_t>(working.rows.size());
        const RuleId rule = stage.add(fork.head, factored, Reason::Prefix, group, row);
        if (context.recording) working.rows.push_back({rule, group, end});
        forks.push_back({tails, std::move(group), end, row});
      }
    }
  }
  return std::move(stage).finish(std::move(working));
}

}  // namespace cfglab
