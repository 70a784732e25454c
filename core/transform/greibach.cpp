#include "rewriter.hpp"
#include "step_functions.hpp"

namespace cfglab {

Stage greibach(const Grammar& grammar, StepContext& context) {
  Rewriter rewriter(Step::Greibach, grammar, context);
  const std::vector<VariableId>& order = grammar.variables();
  const std::vector<VariableId> fresh = rewriter.sweepForward(order, false);
  rewriter.enter(Rewriter::Phase::Backward);
  for (std::size_t place = order.size(); place-- > 0;) rewriter.substituteLeading(order[place]);
  rewriter.enter(Rewriter::Phase::NewVariables);
  for (const VariableId variable : fresh) rewriter.substituteLeading(variable);
  return std::move(rewriter).finish();
}

}  // namespace cfglab
