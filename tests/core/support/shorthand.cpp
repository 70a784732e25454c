#include "shorthand.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <sstream>

namespace cfglab::test {
namespace {

std::string withSpaces(std::string name) {
  const std::string mark = "␣";
  for (auto at = name.find(mark); at != std::string::npos; at = name.find(mark)) name.replace(at, mark.size(), 1, ' ');
  return name;
}

}  // namespace

Grammar plain(const std::string& text, const std::string& start) {
  std::vector<std::vector<std::string>> lines;
  std::set<std::string> heads;
  std::istringstream input(text);
  for (std::string line; std::getline(input, line);) {
    std::istringstream words(line);
    const std::vector<std::string> tokens(std::istream_iterator<std::string>(words), {});
    if (tokens.empty()) continue;
    heads.insert(tokens[0]);
    lines.push_back(tokens);
  }
  GrammarBuilder builder;
  const VariableId first = builder.variable(start.empty() ? withSpaces(lines.at(0)[0]) : start);
  for (const auto& tokens : lines) {
    const VariableId head = builder.variable(withSpaces(tokens[0]));
    std::vector<Symbol> body;
    for (std::size_t at = 2; at < tokens.size(); ++at) {
      const std::string& token = tokens[at];
      const bool forced = token.size() > 1 && (token[0] == '!' || token[0] == '\\');
      const std::string name = withSpaces(token.substr(forced ? 1 : 0));
      if (token == "|") {
        builder.add(head, body);
        body.clear();
      } else if (forced ? token[0] == '!' : heads.contains(token)) {
        body.push_back(Symbol::variable(builder.variable(name)));
      } else if (token != "ε") {
        body.push_back(Symbol::terminal(builder.terminal(name)));
      }
    }
    builder.add(head, body);
  }
  return std::move(builder).build(first);
}

std::string showRule(const Grammar& grammar, RuleId rule) {
  std::string text = grammar.variableNames()[grammar.head(rule)] + " ->";
  for (const Symbol symbol : grammar.body(rule)) {
    text += symbol.isVariable() ? " " + grammar.name(symbol) : " '" + grammar.name(symbol) + "'";
  }
  return text;
}

std::string shape(const Grammar& grammar) {
  std::vector<std::string> rules;
  for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) rules.push_back(showRule(grammar, rule));
  std::sort(rules.begin(), rules.end());
  std::string text = "start " + grammar.variableNames()[grammar.start()];
  for (const std::string& rule : rules) text += "\n" + rule;
  return text;
}

}  // namespace cfglab::test
