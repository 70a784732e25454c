#pragma once

#include <cfglab/language/membership.hpp>

#include "chart.hpp"

namespace cfglab {

/// Finds, from the start symbol down and from left to right, which symbols can begin at each position.
/// Leaves `unknown` empty.
Rejection diagnose(const Chart& chart, Budget& budget);

}  // namespace cfglab
