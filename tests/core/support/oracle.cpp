#include "oracle.hpp"

#include <algorithm>
#include <map>

namespace cfglab::test {
namespace {

std::set<VariableId> fixedPoint(const Grammar& grammar, bool terminalsCount) {
  std::set<VariableId> found;
  const auto counts = [&](Symbol symbol) { return symbol.isTerminal() ? terminalsCount : found.contains(symbol.id()); };
  for (bool grew = true; grew;) {
    grew = false;
    for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
      const Body body = grammar.body(rule);
      if (std::all_of(body.begin(), body.end(), counts)) grew |= found.insert(grammar.head(rule)).second;
    }
  }
  return found;
}

std::set<std::string> joined(const std::set<std::string>& lefts, const std::set<std::string>& rights,
                             std::size_t maxLength) {
  std::set<std::string> words;
  for (const std::string& left : lefts) {
    for (const std::string& right : rights) {
      if (left.size() + right.size() <= maxLength) words.insert(left + right);
    }
  }
  return words;
}

}  // namespace

char letterOf(const std::string& terminal) {
  static std::map<std::string, char> codes;
  if (terminal.size() == 1) return terminal[0];
  return codes.emplace(terminal, static_cast<char>(128 + codes.size())).first->second;
}

std::set<std::string> naiveWords(const Grammar& grammar, std::size_t maxLength) {
  std::vector<std::set<std::string>> words(grammar.variableSlots());
  for (bool grew = true; grew;) {
    grew = false;
    for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
      std::set<std::string> made{""};
      for (const Symbol symbol : grammar.body(rule)) {
        made = symbol.isVariable() ? joined(made, words[symbol.id()], maxLength)
                                   : joined(made, {std::string(1, letterOf(grammar.name(symbol)))}, maxLength);
      }
      for (const std::string& word : made) grew |= words[grammar.head(rule)].insert(word).second;
    }
  }
  return words[grammar.start()];
}

std::set<VariableId> naiveNullable(const Grammar& grammar) { return fixedPoint(grammar, false); }

std::set<VariableId> naiveGenerating(const Grammar& grammar) { return fixedPoint(grammar, true); }

std::set<VariableId> naiveReachable(const Grammar& grammar) {
  std::set<VariableId> found{grammar.start()};
  for (bool grew = true; grew;) {
    grew = false;
    for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
      if (!found.contains(grammar.head(rule))) continue;
      for (const Symbol symbol : grammar.body(rule)) grew |= symbol.isVariable() && found.insert(symbol.id()).second;
    }
  }
  return found;
}

bool startInBody(const Grammar& grammar) {
  const Symbol start = Symbol::variable(grammar.start());
  return !everyBody(grammar, [&](Body body) { return std::count(body.begin(), body.end(), start) == 0; });
}

bool isEmptyFree(const Grammar& grammar) {
  for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
    if (grammar.body(rule).empty() && (grammar.head(rule) != grammar.start() || startInBody(grammar))) return false;
  }
  return true;
}

bool isUnitFree(const Grammar& grammar) {
  return everyBody(grammar, [](Body body) { return body.size() != 1 || body[0].isTerminal(); });
}

bool isReduced(const Grammar& grammar) {
  const std::size_t variables = grammar.variables().size();
  return grammar.ruleCount() == 0 ||
         (naiveGenerating(grammar).size() == variables && naiveReachable(grammar).size() == variables);
}

bool isCnf(const Grammar& grammar) {
  return isEmptyFree(grammar) && isUnitFree(grammar) && everyBody(grammar, [](Body body) {
           return body.size() < 2 || (body.size() == 2 && body[0].isVariable() && body[1].isVariable());
         });
}

}  // namespace cfglab::test
