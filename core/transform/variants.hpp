#pragma once

#include <cfglab/analysis/closures.hpp>

namespace cfglab {

/// The distinct ways of omitting nullable variables from a body. Each is met once, by keeping the leftmost
/// occurrence of a symbol wherever there is a choice, so A A A has four variants and not eight.
class Variants {
 public:
  Variants(const Grammar& grammar, const Closure& nullable) : nullable_(nullable), seenAt_(grammar.symbolCodes()) {}

  /// How many there are, the empty one included, and their total length. O(body). Stops counting far past any limit.
  Size measure(Body body);

  /// Each as the places that it keeps, longest first. O(body) for each.
  std::vector<std::vector<std::uint32_t>> list(Body body, Budget& budget);

 private:
  const Closure& nullable_;
  std::vector<std::uint64_t> seenAt_;  ///< By symbol, on a clock that never runs back, so nothing needs clearing.
  std::uint64_t clock_ = 0;
  std::vector<Size> ofSuffix_;
};

}  // namespace cfglab
