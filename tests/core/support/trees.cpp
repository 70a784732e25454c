#include "trees.hpp"

#include <algorithm>

#include "oracle.hpp"

namespace cfglab::test {

std::string spell(const Word& word) {
  std::string text;
  for (const std::string& terminal : word) text += letterOf(terminal);
  return text;
}

std::uint64_t naiveTreeCount(const Grammar& grammar, const Word& word) {
  constexpr double kHuge = 1e15;
  const std::size_t ends = word.size() + 1;
  const auto at = [&](VariableId variable, std::size_t from, std::size_t to) {
    return (variable * ends + from) * ends + to;
  };
  std::vector<double> counts(grammar.variableSlots() * ends * ends);
  const auto grow = [&](std::size_t levels) {
    for (; levels > 0; --levels) {
      std::vector<double> next(counts.size());
      for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
        for (std::size_t from = 0; from < ends; ++from) {
          double ways[8] = {};
          ways[from] = 1;
          for (const Symbol symbol : grammar.body(rule)) {
            for (std::size_t to = ends; to-- > from;) {
              double sum = symbol.isTerminal() && to > from && word[to - 1] == grammar.name(symbol) ? ways[to - 1] : 0;
              for (std::size_t split = from; symbol.isVariable() && split <= to; ++split)
                sum += ways[split] * counts[at(symbol.id(), split, to)];
              ways[to] = std::min(sum, kHuge);
            }
          }
          for (std::size_t to = from; to < ends; ++to) next[at(grammar.head(rule), from, to)] += ways[to];
        }
      }
      if (next == counts) break;
      counts = next;
    }
    return counts[at(grammar.start(), 0, word.size())];
  };
  const std::size_t height = grammar.variableSlots() * ends + 1;
  const double first = grow(height);
  return first >= kHuge || grow(2 * height) > first ? kEndless : static_cast<std::uint64_t>(first);
}

std::string yieldOf(const Grammar& grammar, const Tree& tree, Side side) {
  std::vector<Symbol> form{Symbol::variable(grammar.start())};
  const auto isVariable = [](Symbol symbol) { return symbol.isVariable(); };
  for (const Derivation::Step& step : derivationOf(grammar, tree, side).steps) {
    const auto place = form.begin() + step.place;
    const bool skips = side == Side::Leftmost ? std::any_of(form.begin(), place, isVariable)
                                              : std::any_of(place + 1, form.end(), isVariable);
    if (skips || *place != Symbol::variable(grammar.head(step.rule))) return "invalid";
    form.insert(form.erase(place), grammar.body(step.rule).begin(), grammar.body(step.rule).end());
    if (form != step.form) return "invalid";
  }
  std::string text;
  for (const Symbol symbol : form) text += symbol.isVariable() ? '?' : letterOf(grammar.name(symbol));
  return text;
}

}  // namespace cfglab::test
