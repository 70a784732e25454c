#pragma once

#include <cfglab/analysis/closures.hpp>
#include <cfglab/analysis/unit_pairs.hpp>

namespace cfglab {

inline constexpr std::size_t kListedUnitPairs = 100'000;

struct Analysis {
  Closure nullable;
  Closure generating;
  Closure reachable;
  std::vector<UnitPair> unitPairs;  ///< The first kListedUnitPairs.
  bool truncated = false;
};

Analysis analyze(const Grammar& grammar);

}  // namespace cfglab
