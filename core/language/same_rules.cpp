#include "same_rules.hpp"

#include <algorithm>
#include <array>
#include <cfglab/grammar/error.hpp>
#include <cfglab/transform/transform.hpp>

namespace cfglab {
namespace {

/// Splits the variables of both into classes until those of a class have the same bodies, class for class. By
/// induction on derivations they then derive the same words.
bool startsAreAlike(const std::array<Grammar, 2>& grammars) {
  Budget budget(limits::kWork / 10);
  Names terminals;
  std::array<std::vector<std::uint32_t>, 2> classes{std::vector<std::uint32_t>(grammars[0].variableSlots()),
                                                    std::vector<std::uint32_t>(grammars[1].variableSlots())};
  for (std::uint32_t classCount = 1;;) {
    RuleSet bodies;
    RuleSet signatures;
    std::vector<Symbol> symbols;
    for (std::size_t side = 0; side < 2; ++side) {
      const Grammar& grammar = grammars[side];
      std::vector<std::uint32_t> refined(classes[side].size());
      for (const VariableId variable : grammar.variables()) {
        std::vector<std::uint32_t> own;
        for (const RuleId rule : grammar.rulesOf(variable)) {
          budget.spend(16);
          symbols.clear();
          for (const Symbol symbol : grammar.body(rule)) {
            symbols.push_back(symbol.isVariable() ? Symbol::variable(classes[side][symbol.id()])
                                                  : Symbol::terminal(terminals.intern(grammar.name(symbol))));
          }
          own.push_back(bodies.add(0, symbols));
        }
        std::sort(own.begin(), own.end());
        own.erase(std::unique(own.begin(), own.end()), own.end());
        symbols.resize(own.size());
        std::transform(own.begin(), own.end(), symbols.begin(), Symbol::fromCode);
        refined[variable] = signatures.add(classes[side][variable], symbols);
      }
      classes[side] = std::move(refined);
    }
    if (classes[0][grammars[0].start()] != classes[1][grammars[1].start()]) return false;
    if (signatures.size() == classCount) return true;
    classCount = signatures.size();
  }
}

}  // namespace

bool sameOnceNormalised(const Grammar& first, const Grammar& second, bool keepEmptyWord) {
  // The usual order, then the one that stays small: an answer worked by either then meets its own kind.
  try {
    for (const std::string_view name : {"standard", "compact"}) {
      const TransformOptions options{
          .convention = &conventionNamed(name), .keepEmptyWord = keepEmptyWord, .working = false};
      if (startsAreAlike({transform(first, options).grammar, transform(second, options).grammar})) return true;
    }
  } catch (const Error& error) {
    if (error.code() != ErrorCode::Limit) throw;
  }
  return false;
}

}  // namespace cfglab
