#include <array>
#include <cfglab/grammar/choice.hpp>
#include <cfglab/transform/conventions.hpp>

namespace cfglab {
namespace {

constexpr std::array kStandardOrder{Step::Empty,     Step::Unit,      Step::Generating,
                                    Step::Reachable, Step::Terminals, Step::Cascade};

constexpr std::array kSipserOrder{Step::Start, Step::Empty, Step::Unit, Step::Cascade, Step::Terminals};
constexpr std::array kSudkampOrder{Step::Start,     Step::Empty,     Step::Unit,   Step::Generating,
                                   Step::Reachable, Step::Terminals, Step::Cascade};
constexpr std::array kCompactOrder{Step::Start, Step::Terminals,  Step::Cascade,  Step::Empty,
                                   Step::Unit,  Step::Generating, Step::Reachable};

constexpr std::array kConventions{
    Convention{.name = "standard", .toCnf = kStandardOrder},
    Convention{.name = "hopcroft", .toCnf = kStandardOrder, .keepsEmptyWord = false},
    Convention{.name = "linz", .toCnf = kStandardOrder, .keepsEmptyWord = false, .emptyMark = "λ"},
    Convention{.name = "sipser", .toCnf = kSipserOrder, .allowsStartInBody = false, .allowsUseless = true},
    Convention{
        .name = "sudkamp", .toCnf = kSudkampOrder, .primedStart = true, .allowsStartInBody = false, .emptyMark = "λ"},
    Convention{
        .name = "compact", .toCnf = kCompactOrder, .allowsStartInBody = false, .greibach = Step::GreibachCompact},
};

}  // namespace

std::span<const Convention> conventionTable() { return kConventions; }

const Convention& conventionNamed(std::string_view name) { return chooseRow("convention", name, kConventions); }

}  // namespace cfglab
