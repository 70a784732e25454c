#include <algorithm>
#include <cfglab/course/check_step.hpp>
#include <cfglab/grammar/error.hpp>
#include <cfglab/language/membership.hpp>
#include <cfglab/transform/steps.hpp>

namespace cfglab {
namespace {

/// Whether the grammar has a rule that is written like this one of another grammar.
bool hasRuleLike(const Grammar& grammar, const Grammar& other, RuleId rule) {
  const VariableId head = grammar.variableNames().find(other.variableNames()[other.head(rule)]);
  if (head == kNone) return false;
  const Body body = other.body(rule);
  const auto alike = [&](Symbol ours, Symbol theirs) {
    return ours.isVariable() == theirs.isVariable() && grammar.name(ours) == other.name(theirs);
  };
  return std::any_of(grammar.rulesOf(head).begin(), grammar.rulesOf(head).end(), [&](RuleId own) {
    return std::equal(grammar.body(own).begin(), grammar.body(own).end(), body.begin(), body.end(), alike);
  });
}

/// Whether the rule has only variables that were there before the step. New ones may have any name.
bool hasOldNames(const Grammar& grammar, RuleId rule, const Grammar& before) {
  const auto isOld = [&](Symbol symbol) {
    return symbol.isTerminal() || before.variableNames().find(grammar.name(symbol)) != kNone;
  };
  return isOld(Symbol::variable(grammar.head(rule))) &&
         std::all_of(grammar.body(rule).begin(), grammar.body(rule).end(), isOld);
}

/// Rules can be told apart by their names only if the student has not renamed the variables.
bool keepsNames(const Grammar& before, const Grammar& answer) {
  RuleId familiar = 0;
  for (RuleId rule = 0; rule < answer.ruleCount(); ++rule) familiar += hasOldNames(answer, rule, before) ? 1 : 0;
  return 2 * familiar >= answer.ruleCount() &&
         answer.variableNames().find(before.variableNames()[before.start()]) != kNone;
}

/// The first rule in a tree of the word that `other` lacks, or kNone.
RuleId ruleOnlyIn(const Grammar& grammar, const Word& word, const Grammar& other, const Grammar& before) {
  for (const RuleId rule : Parser(grammar).test(word).tree.value_or(Tree())) {
    if (hasOldNames(grammar, rule, before) && !hasRuleLike(other, grammar, rule)) return rule;
  }
  return kNone;
}

std::optional<Loss> findLoss(const Grammar& before, const Stage& stage, const Grammar& answer, const Word& word) {
  const Grammar& ours = stage.grammar;
  if (word.empty()) {
    const RuleId last = Parser(ours).test(word).tree.value_or(Tree{0}).back();
    return Loss{Loss::Cause::EmptyWord, ours, last, stage.origins[last].from.at(0)};
  }
  const RuleId rule = keepsNames(before, answer) ? ruleOnlyIn(ours, word, answer, before) : kNone;
  if (rule == kNone) return {};
  const Origin& origin = stage.origins[rule];
  const RuleId source = origin.from.at(0);
  if (origin.reason == Reason::Variant) {
    const Closure& nullable = std::get<EmptyWorking>(stage.working).nullable;
    const auto count = std::count_if(before.body(source).begin(), before.body(source).end(),
                                     [&](Symbol s) { return nullable.contains(s); });
    return Loss{Loss::Cause::Variant, ours, rule, source, static_cast<std::uint32_t>(count)};
  }
  if (origin.reason == Reason::UnitPair) {
    return Loss{Loss::Cause::UnitPair, ours, rule, source,
                std::get<UnitWorking>(stage.working).rows[origin.row].pair.round};
  }
  // After a step that makes variables, an old rule may rightly look different in the answer.
  if (origin.reason != Reason::Kept || ours.variableSlots() > before.variableSlots() + 1) return {};
  const Body body = ours.body(rule);
  const auto isGone = [&](Symbol symbol) {
    const VariableId id = symbol.isVariable() ? answer.variableNames().find(ours.name(symbol)) : 0;
    return symbol.isVariable() && (id == kNone || answer.rulesOf(id).empty());
  };
  if (isGone(Symbol::variable(ours.head(rule)))) return Loss{Loss::Cause::UsefulVariable, ours, rule, source};
  if (const auto gone = std::find_if(body.begin(), body.end(), isGone);
      gone != body.end() && !ours.rulesOf(gone->id()).empty()) {
    const RuleId own = ours.rulesOf(gone->id())[0];
    return Loss{Loss::Cause::UsefulVariable, ours, own, stage.origins[own].from.at(0)};
  }
  return Loss{Loss::Cause::UsefulRule, ours, rule, source};
}

}  // namespace

StepCheck checkStep(const Grammar& before, const Grammar& answer, const TransformOptions& options) {
  if (!options.steps || options.steps->empty())
    throw Error(ErrorCode::Option, "Give the step to judge, as the last of “steps”.");
  const Step step = options.steps->back();
  const Transformation ours = transform(before, {{}, {{step}}, options.convention, options.keepEmptyWord});

  std::vector<Flaw> flaws;
  for (std::size_t at = options.steps->size(); at-- > 0;) {
    for (const Flaw& flaw : stepInfo((*options.steps)[at]).removes) {
      if (violations(ours.grammar, {&flaw, 1}).empty()) flaws.push_back(flaw);
    }
  }
  StepCheck result;
  result.violations = violations(answer, flaws);
  const bool dropsEmptyWord = !nullable(ours.grammar).hasVariable(ours.grammar.start());
  result.comparison = compare(before, answer, {{}, dropsEmptyWord});
  result.correct = result.violations.empty() && result.comparison.verdict != Comparison::Verdict::Different;

  if (ours.stages.size() != 1) return result;
  if (const auto& word = result.comparison.onlyInFirst) result.loss = findLoss(before, ours.stages[0], answer, *word);
  if (const auto& word = result.comparison.onlyInSecond; word && keepsNames(before, answer)) {
    result.strayRule = ruleOnlyIn(answer, *word, before, before);
    if (result.strayRule != kNone && hasRuleLike(ours.grammar, answer, result.strayRule))
      result.strayRule = ruleOnlyIn(answer, *word, ours.grammar, before);
  }
  return result;
}

}  // namespace cfglab
