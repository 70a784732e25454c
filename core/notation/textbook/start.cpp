#include "start.hpp"

namespace cfglab::textbook {

VariableId likelierStart(const RuleList& rules, const Names& variableNames, VariableId first) {
  const VariableId usual = variableNames.find("S");
  if (usual == kNone || usual == first) return kNone;
  std::vector<Lists::Entry> entries(rules.size());
  for (RuleId rule = 0; rule < rules.size(); ++rule) entries[rule] = {rules.head(rule), rule};
  const Lists rulesOf(variableNames.size(), entries);

  std::vector<std::uint8_t> reached(variableNames.size());
  std::vector<VariableId> queue{first};
  reached[first] = 1;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const RuleId rule : rulesOf[queue[next]]) {
      for (const Symbol symbol : rules.body(rule)) {
        if (symbol.isTerminal() || reached[symbol.id()]) continue;
        reached[symbol.id()] = 1;
        queue.push_back(symbol.id());
      }
    }
  }
  return reached[usual] || rulesOf[usual].empty() ? kNone : usual;
}

}  // namespace cfglab::textbook
