#include "pipeline.hpp"

#include <cfglab/grammar/message.hpp>

#include "step_functions.hpp"

namespace cfglab {
namespace {

constexpr double kMostAddedVariants = 50'000;
constexpr double kMostAddedSymbols = 2'000'000;

bool variantsExplode(const Grammar& grammar) {
  const Size size = sizeWithoutEmptyRules(grammar);
  if (size.rules <= 4.0 * grammar.ruleCount() && size.symbols <= 4 * grammar.size().symbols) {
    // No more than bodies of two symbols would give, so cascades cannot help.
    return false;
  }
  return size.rules - grammar.size().rules > kMostAddedVariants ||
         size.symbols - grammar.size().symbols > kMostAddedSymbols;
}

}  // namespace

Pipeline::Pipeline(const Grammar& input, const TransformOptions& options, bool recording)
    : options_(options),
      context_{budget_, recording, options.keepEmptyWord.value_or(options.convention->keepsEmptyWord),
               options.convention->primedStart},
      result_{input} {}

Transformation Pipeline::run() && {
  if (options_.steps) {
    follow(*options_.steps, false);
  } else {
    reachTarget();
  }
  return std::move(result_);
}

void Pipeline::reachTarget() {
  std::vector<Step> route;
  for (const Step step : options_.convention->toCnf) {
    if (options_.target != Target::Simplified || (step != Step::Terminals && step != Step::Cascade)) {
      route.push_back(step);
    }
  }
  follow(std::move(route), true);
}

void Pipeline::follow(std::vector<Step> route, bool flexible) {
  bool cascadedEarly = false;
  for (std::size_t at = 0; at < route.size(); ++at) {
    const Step step = route[at];
    if (step == Step::Cascade && cascadedEarly) continue;
    if (flexible && step == Step::Empty && variantsExplode(result_.grammar)) {
      noteRoute(
          concat({"Long bodies were broken into cascades first: removing ", options_.convention->emptyMark,
                  "-rules from them as they stood would have added more than 50,000 rules or 2,000,000 symbols."}));
      apply(Step::Cascade);
      cascadedEarly = true;
    }
    const bool uselessGoNext =
        at + 2 < route.size() && route[at + 1] == Step::Generating && route[at + 2] == Step::Reachable;
    apply(step, uselessGoNext && !context_.recording);
  }
}

void Pipeline::apply(Step step, bool onlyUseful) {
  const StepInfo& info = stepInfo(step);
  budget_.begin(info.job, info.advice);
  context_.onlyUseful = onlyUseful;
  Stage stage = info.run(result_.grammar, context_);
  result_.grammar = stage.grammar;
  if (!context_.recording) return;
  recordedSize_ += stage.grammar.size().rules + stage.grammar.size().symbols;
  if (recordedSize_ > limits::kWorkingSize) {
    budget_.refuse(concat({"pass the limit of ", withCommas(limits::kWorkingSize), " symbols of working"}));
  }
  result_.stages.push_back(std::move(stage));
}

void Pipeline::noteRoute(std::string message) { result_.notes.push_back({Note::Kind::Route, std::move(message)}); }

}  // namespace cfglab
