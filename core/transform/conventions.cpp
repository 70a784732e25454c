#include <array>
#include <cfglab/grammar/choice.hpp>
#include <cfglab/transform/conventions.hpp>

namespace cfglab {
namespace {

constexpr std::array kStandardOrder{Step::Empty,     Step::Unit,      Step::Generating,
                                    Step::Reachable, Step::Terminals, Step::Cascade};

constexpr std::array kConventions{
    Convention{"standard", kStandardOrder, true, false, "ε"},
};

}  // namespace

std::span<const Convention> conventionTable() { return kConventions; }

const Convention& conventionNamed(std::string_view name) { return chooseRow("convention", name, kConventions); }

}  // namespace cfglab
