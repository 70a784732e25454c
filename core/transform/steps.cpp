#include <array>
#include <cfglab/grammar/choice.hpp>

#include "step_functions.hpp"

namespace cfglab {
namespace {

constexpr std::string_view kSmallerGrammar = "Try a smaller grammar.";

template <Flaw... kFlaws>
constexpr Flaw kOnly[] = {kFlaws...};

/// In the order of the enumeration.
constexpr std::array kSteps{
    StepInfo{Step::Start, "start", addStartSymbol, kOnly<Flaw::StartInBody>, "Adding a start symbol (the step “start”)",
             kSmallerGrammar},
    StepInfo{Step::Empty, "empty", removeEmptyRules, kOnly<Flaw::EmptyBody>, "Removing ε-rules (the step “empty”)",
             "Put the step “cascade” before it, which makes it linear."},
    StepInfo{Step::Unit, "unit", removeUnitRules, kOnly<Flaw::Unit>, "Removing unit rules (the step “unit”)",
             "Shorten the chains of unit rules, or remove useless symbols straight after it."},
    StepInfo{Step::Generating, "generating", removeNonGenerating, kOnly<Flaw::NonGenerating>,
             "Removing non-generating symbols (the step “generating”)", kSmallerGrammar},
    StepInfo{Step::Reachable, "reachable", removeUnreachable, kOnly<Flaw::Unreachable>,
             "Removing unreachable symbols (the step “reachable”)", kSmallerGrammar},
    StepInfo{Step::Terminals, "terminals", replaceTerminals, kOnly<Flaw::TerminalInCompany>,
             "Replacing terminals (the step “terminals”)", kSmallerGrammar},
    StepInfo{Step::Cascade, "cascade", cascadeLongBodies, kOnly<Flaw::TooLong>,
             "Breaking up long bodies (the step “cascade”)", "Try a grammar with shorter bodies."},
    StepInfo{Step::Saturate, "saturate", saturate, kOnly<Flaw::EmptyBody, Flaw::Unit>,
             "Saturating (the step “saturate”)", "Use the steps “cascade”, “empty” and “unit” instead."},
    StepInfo{Step::LeftRecursion, "left-recursion", removeLeftRecursion, kOnly<Flaw::LeftRecursive>,
             "Removing left recursion (the step “left-recursion”)",
             "The target “no-left-recursion” takes a polynomial route; failing that, try a smaller grammar."},
    StepInfo{Step::LeftFactor, "left-factor", leftFactor, kOnly<Flaw::SharedPrefix>,
             "Left factoring (the step “left-factor”)", kSmallerGrammar},
    StepInfo{Step::Greibach, "greibach", greibach, forms::kGnf,
             "The textbook route to Greibach form (the step “greibach”)",
             "Use the step “greibach-compact”, by left corners, which is polynomial."},
    StepInfo{Step::GreibachCompact, "greibach-compact", greibachCompact, forms::kGnf,
             "The compact route to Greibach form (the step “greibach-compact”)", kSmallerGrammar},
};

}  // namespace

std::span<const StepInfo> stepTable() { return kSteps; }

const StepInfo& stepInfo(Step step) { return kSteps[static_cast<std::size_t>(step)]; }

Step stepNamed(std::string_view name) { return chooseRow("step", name, kSteps).step; }

}  // namespace cfglab
