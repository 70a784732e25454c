#include "rule_pool.hpp"

#include <algorithm>

namespace cfglab {

RulePool::RulePool(const Grammar& grammar, StepContext& context) : context_(context) {
  for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
    rules_.add(grammar.head(rule), grammar.body(rule));
    if (context.recording) ancestors_.push_back({rule});
  }
  entries_.resize(ancestors_.size());
}

RuleId RulePool::add(VariableId head, Body front, Body back, RuleId from, RuleId with) {
  // More would not be read, and would make long chains of substitutions quadratic.
  constexpr std::size_t kMostAncestors = 16;
  context_.budget.spend(16 + 2 * (front.size() + back.size()));
  joined_.assign(front.begin(), front.end());
  joined_.insert(joined_.end(), back.begin(), back.end());
  const RuleId next = size();
  const RuleId rule = rules_.add(head, joined_);
  if (rule != next) return rule;
  context_.budget.admit({next + 1.0, static_cast<double>(rules_.list().symbolCount())});
  if (!context_.recording) return rule;

  context_.budget.admitWorking(next);
  entries_.push_back({from, with});
  std::vector<RuleId> ancestors = ancestors_[from];
  for (const RuleId old : with == kNone ? std::span<const RuleId>() : ancestors_[with]) {
    if (ancestors.size() < kMostAncestors && std::find(ancestors.begin(), ancestors.end(), old) == ancestors.end()) {
      ancestors.push_back(old);
    }
  }
  ancestors_.push_back(std::move(ancestors));
  return rule;
}

void RulePool::emit(RuleId rule, StageBuilder& stage) {
  if (context_.recording) {
    entries_[rule].becomes = stage.add(head(rule), body(rule), Reason::Derived, ancestors_[rule], rule);
  } else {
    stage.add(head(rule), body(rule), Reason::Derived, kNone);
  }
}

Derivations RulePool::release() && { return {std::move(rules_).release(), std::move(entries_)}; }

}  // namespace cfglab
