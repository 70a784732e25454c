#include "rejection.hpp"

#include <algorithm>

namespace cfglab {

Rejection diagnose(const Chart& chart, Budget& budget) {
  const BinaryForm& form = chart.form();
  const std::uint32_t blocks = chart.blocks();
  // For each symbol, the positions at which it can begin in a derivation that matches the word so far.
  std::vector<std::uint64_t> wanted(std::size_t{form.empty()} * blocks);
  const auto isWanted = [&](Node node, std::uint32_t at) {
    return (wanted[node * blocks + at / 64] >> (at % 64) & 1) != 0;
  };
  wanted[form.start() * blocks] = 1;

  Rejection rejection;
  std::vector<std::uint32_t> metAt(form.size(), kNone);
  std::vector<Node> pending;
  for (std::uint32_t at = 0; at <= chart.length(); ++at) {
    const auto want = [&](Node node) {
      if (metAt[node] != at) pending.push_back(node);
      metAt[node] = at;
    };
    budget.spend(form.empty());
    for (Node node = 0; node < form.empty(); ++node) {
      if (isWanted(node, at)) want(node);
    }
    const bool couldEnd = chart.has({form.start(), 0, at});
    if (pending.empty() && !couldEnd) break;
    rejection = {at, {}, couldEnd};

    while (!pending.empty()) {
      const Node node = pending.back();
      pending.pop_back();
      budget.spend(8);
      if (form.isTerminal(node)) {
        rejection.expected.push_back(form.terminalOf(node));
      } else if (form.isVariable(node)) {
        for (const RuleId rule : form.rulesOf(node)) want(form.bodyOf(rule));
      } else if (form.isPair(node)) {
        const auto [left, right] = form.pair(node);
        want(left);
        if (form.isNullable(left)) want(right);
        const Chart::Ends ends = chart.ends(left, at);
        for (std::size_t each = 0; each < ends.bits.size(); ++each)
          wanted[right * blocks + ends.first + each] |= ends.bits[each];
      }
    }
  }
  std::sort(rejection.expected.begin(), rejection.expected.end());
  return rejection;
}

}  // namespace cfglab
