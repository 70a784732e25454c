#pragma once

#include <cfglab/analysis/flaws.hpp>
#include <cfglab/language/compare.hpp>
#include <cfglab/transform/transform.hpp>

namespace cfglab {

struct CheckOptions {
  /// With none, only the language counts.
  std::optional<Target> form;
  const Convention* convention = &conventionTable().front();
  std::optional<bool> keepEmptyWord;
  std::optional<std::uint32_t> maxLength;
};

struct Check {
  /// No violation, and no difference as far as the comparison went.
  bool correct = false;
  std::vector<Violation> violations;  ///< One for each rule of the answer that breaks the form.
  std::vector<Violation> advice;      ///< Useless rules, where the form allows them.
  Comparison comparison;
};

/// Judges an answer by its form and its language alone, so any names and any method are fine.
Check check(const Grammar& given, const Grammar& answer, const CheckOptions& options = {});

}  // namespace cfglab
