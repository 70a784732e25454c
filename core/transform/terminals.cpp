#include "stage_builder.hpp"
#include "step_functions.hpp"

namespace cfglab {

Stage replaceTerminals(const Grammar& grammar, StepContext& context) {
  struct Proxy {
    Symbol terminal;
    VariableId variable;
    RuleId firstUse;
  };
  StageBuilder stage(Step::Terminals, grammar, context);
  std::vector<Proxy> proxies;
  std::vector<std::uint32_t> rowOf(grammar.terminalNames().size(), kNone);
  std::vector<Symbol> body;
  for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
    body.assign(grammar.body(rule).begin(), grammar.body(rule).end());
    std::uint32_t firstRow = kNone;
    for (Symbol& symbol : body) {
      if (symbol.isVariable() || body.size() == 1) continue;
      std::uint32_t& row = rowOf[symbol.id()];
      if (row == kNone) {
        row = static_cast<std::uint32_t>(proxies.size());
        proxies.push_back({symbol, stage.fresh().forTerminal(symbol.id()), rule});
      }
      if (firstRow == kNone) firstRow = row;
      symbol = Symbol::variable(proxies[row].variable);
    }
    if (firstRow == kNone) {
      stage.keep(rule);
    } else {
      stage.add(grammar.head(rule), body, Reason::Renamed, rule, firstRow);
    }
  }

  TerminalsWorking working;
  for (const Proxy& proxy : proxies) {
    const std::uint32_t row = rowOf[proxy.terminal.id()];
    const RuleId rule = stage.add(proxy.variable, {&proxy.terminal, 1}, Reason::Terminal, proxy.firstUse, row);
    if (context.recording) working.rules.push_back(rule);
  }
  return std::move(stage).finish(std::move(working));
}

}  // namespace cfglab
