#include "leftovers.hpp"

#include <algorithm>
#include <array>
#include <cfglab/analysis/flaws.hpp>
#include <cfglab/grammar/message.hpp>
#include <cfglab/transform/steps.hpp>

namespace cfglab {
namespace {

struct Mess {
  Step cleaner;
  Flaw flaw;
  std::string_view left;
  std::string_view cause;
};

/// The first begins with the convention's mark for the empty word.
constexpr std::array kMesses{
    Mess{Step::Empty, Flaw::EmptyBody, "-rules", "made an empty body, or put the start symbol that has one in a body"},
    Mess{Step::Unit, Flaw::Unit, "Unit rules", "made new bodies of a single variable"},
    Mess{Step::Generating, Flaw::NonGenerating, "Non-generating symbols",
         "took away the only way in which a variable could end"},
    Mess{Step::Reachable, Flaw::Unreachable, "Unreachable symbols", "removed the only rules that led to them"},
    Mess{Step::Terminals, Flaw::TerminalInCompany, "Terminals beside other symbols", "put them there"},
    Mess{Step::Cascade, Flaw::TooLong, "Long bodies", "made bodies longer"},
};

bool cleans(Step step, const Mess& mess) {
  return step == mess.cleaner || (step == Step::Saturate && (mess.flaw == Flaw::EmptyBody || mess.flaw == Flaw::Unit));
}

/// The same steps, so ordered that none undoes another: first those that build, then the removals.
/// Terminals and cascades undo nothing, so they stay ahead of the removal of ε-rules if they were.
std::vector<Step> safeOrder(const std::vector<Step>& steps) {
  constexpr std::uint32_t kRanks = 8;
  std::vector<Lists::Entry> ranked;
  for (auto step = steps.begin(); step != steps.end(); ++step) {
    std::uint32_t rank = 0;
    switch (*step) {
      case Step::Terminals:
      case Step::Cascade:
        rank = std::any_of(step, steps.end(), [](Step later) { return cleans(later, kMesses[0]); }) ? 1 : 7;
        break;
      case Step::Empty: rank = 2; break;
      case Step::Saturate: rank = 3; break;
      case Step::Unit: rank = 4; break;
      case Step::Generating: rank = 5; break;
      case Step::Reachable: rank = 6; break;
      default: break;
    }
    ranked.push_back({rank, static_cast<std::uint32_t>(*step)});
  }
  const Lists byRank(kRanks, ranked);
  std::vector<Step> order;
  for (std::uint32_t rank = 0; rank < kRanks; ++rank) {
    for (const std::uint32_t step : byRank[rank]) order.push_back(static_cast<Step>(step));
  }
  return order;
}

}  // namespace

LeftoverWatch::LeftoverWatch(const std::vector<Step>& steps, std::string_view emptyMark)
    : steps_(steps), emptyMark_(emptyMark), watched_(kMesses.size()) {}

void LeftoverWatch::observe(Step step, const Grammar& grammar) {
  for (std::size_t at = 0; at < kMesses.size(); ++at) {
    Watched& watched = watched_[at];
    if (cleans(step, kMesses[at])) {
      watched = {step, {}};
    } else if (watched.cleanedBy && violations(grammar, {&kMesses[at].flaw, 1}).empty()) {
      watched.spoiledBy.reset();
    } else if (watched.cleanedBy && !watched.spoiledBy) {
      watched.spoiledBy = step;
    }
  }
}

void LeftoverWatch::report(Transformation& result) const {
  for (std::size_t at = 0; at < kMesses.size(); ++at) {
    const auto [cleanedBy, spoiledBy] = watched_[at];
    if (!spoiledBy) continue;
    const Mess& mess = kMesses[at];
    Note note{Note::Kind::Leftover,
              concat({at == 0 ? emptyMark_ : "", mess.left, " are left: “", stepInfo(*spoiledBy).name, "” ran after “",
                      stepInfo(*cleanedBy).name, "”, and ", mess.cause, "."}),
              {},
              safeOrder(steps_)};
    for (const Violation& violation : violations(result.grammar, {&mess.flaw, 1})) note.rules.push_back(violation.rule);
    result.notes.push_back(std::move(note));
  }
}

}  // namespace cfglab
