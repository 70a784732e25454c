#pragma once

#include <cfglab/transform/steps.hpp>

namespace cfglab {

/// Adds S₀ → S. One rule more.
Stage addStartSymbol(const Grammar& grammar, StepContext& context);

/// Leaves no ε-rule but that of a start symbol which is in no body. Exponential in the longest body.
Stage removeEmptyRules(const Grammar& grammar, StepContext& context);
/// An upper bound on what removeEmptyRules makes, exact unless two rules share a variant. O(size).
Size sizeWithoutEmptyRules(const Grammar& grammar);

/// Leaves no unit rule. At most quadratic.
Stage removeUnitRules(const Grammar& grammar, StepContext& context);

/// Leaves only variables that derive a word; no rule at all if the start symbol derives none.
Stage removeNonGenerating(const Grammar& grammar, StepContext& context);

/// Leaves only variables that the start symbol reaches.
Stage removeUnreachable(const Grammar& grammar, StepContext& context);

/// Leaves no terminal in a body of two or more symbols. One rule more for each terminal.
Stage replaceTerminals(const Grammar& grammar, StepContext& context);

/// Leaves no body of more than two symbols. Linear.
Stage cascadeLongBodies(const Grammar& grammar, StepContext& context);

/// Leaves no unit rule, and no ε-rule but that of a new start symbol. Exponential in the longest body.
Stage saturate(const Grammar& grammar, StepContext& context);

/// Leaves no variable with two bodies that begin alike. Linear.
Stage leftFactor(const Grammar& grammar, StepContext& context);

/// Thrown by a step that passes StepContext::mostRules.
struct TooManyRules {};

/// Rewrites the left-recursive groups only. Leaves no left recursion, provided that none is hidden behind nullable
/// symbols and that no variable derives itself but by A → A. Exponential in the size of a group.
Stage removeLeftRecursion(const Grammar& grammar, StepContext& context);
/// The same by a left-corner construction, which is quadratic.
Stage removeLeftRecursionByCorners(const Grammar& grammar, StepContext& context);

/// From Chomsky to Greibach normal form. Exponential in the number of variables.
Stage greibach(const Grammar& grammar, StepContext& context);
/// The same by a left-corner construction, which is cubic.
Stage greibachCompact(const Grammar& grammar, StepContext& context);

}  // namespace cfglab
