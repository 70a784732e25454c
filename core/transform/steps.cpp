#include <array>
#include <cfglab/grammar/choice.hpp>

#include "step_functions.hpp"

namespace cfglab {
namespace {

constexpr std::string_view kSmallerGrammar = "Try a smaller grammar.";

/// In the order of the enumeration.
constexpr std::array kSteps{
    StepInfo{Step::Start, "start", addStartSymbol, "Adding a start symbol (the step “start”)", kSmallerGrammar},
    StepInfo{Step::Empty, "empty", removeEmptyRules, "Removing ε-rules (the step “empty”)",
             "Put the step “cascade” before it, which makes it linear."},
    StepInfo{Step::Unit, "unit", removeUnitRules, "Removing unit rules (the step “unit”)",
             "Shorten the chains of unit rules, or remove useless symbols straight after it."},
    StepInfo{Step::Generating, "generating", removeNonGenerating,
             "Removing non-generating symbols (the step “generating”)", kSmallerGrammar},
    StepInfo{Step::Reachable, "reachable", removeUnreachable, "Removing unreachable symbols (the step “reachable”)",
             kSmallerGrammar},
    StepInfo{Step::Terminals, "terminals", replaceTerminals, "Replacing terminals (the step “terminals”)",
             kSmallerGrammar},
    StepInfo{Step::Cascade, "cascade", cascadeLongBodies, "Breaking up long bodies (the step “cascade”)",
             "Try a grammar with shorter bodies."},
};

}  // namespace

std::span<const StepInfo> stepTable() { return kSteps; }

const StepInfo& stepInfo(Step step) { return kSteps[static_cast<std::size_t>(step)]; }

Step stepNamed(std::string_view name) { return chooseRow("step", name, kSteps).step; }

}  // namespace cfglab
