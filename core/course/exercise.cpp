#include <algorithm>
#include <array>
#include <cfglab/analysis/analyze.hpp>
#include <cfglab/course/exercise.hpp>
#include <cfglab/grammar/choice.hpp>
#include <cfglab/language/words.hpp>
#include <cfglab/transform/transform.hpp>

namespace cfglab {
namespace {

constexpr std::array<std::string_view, 6> kFeatureNames{"empty",   "unit", "unit-cycle",
                                                        "useless", "long", "left-recursion"};
using Features = std::array<bool, kFeatureNames.size()>;

/// SplitMix64. The standard library's distributions differ between platforms.
class Dice {
 public:
  explicit Dice(std::string_view seed) {
    for (const char byte : seed) state_ = next() + static_cast<unsigned char>(byte);
  }
  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(next() % bound); }

 private:
  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
    return mixed ^ (mixed >> 31);
  }
  std::uint64_t state_ = 0;
};

/// Draws a grammar that is likely to have the features. Each roll is a statement of its own, because the order in
/// which arguments are evaluated differs between compilers.
class Sketch {
 public:
  Sketch(Dice& dice, const Features& wanted) : dice_(dice), wanted_(wanted), bodies_(3 + dice.below(2)) {
    const auto variables = static_cast<std::uint32_t>(bodies_.size());
    for (VariableId head = 0; head < variables; ++head) {
      for (std::uint32_t count = (3 + dice.below(4)) / 2; count > 0; --count) add(head, drawBody(variables));
    }
    if (wants(Feature::Empty)) {
      for (std::uint32_t count = 1 + dice.below(2); count > 0; --count) add(1 + dice.below(variables - 1), {});
    }
    const VariableId first = dice.below(variables);
    const VariableId second = (first + 1 + dice.below(variables - 1)) % variables;
    if (wants(Feature::Unit)) add(first, {Symbol::variable(second)});
    if (wants(Feature::Unit) && dice.below(2) == 0) add(second, {Symbol::variable(dice.below(variables))});
    if (wants(Feature::UnitCycle)) add(second, {Symbol::variable(first)});
    if (wants(Feature::LeftRecursion)) {
      const VariableId head = dice.below(variables);
      add(head, {Symbol::variable(head), drawTerminal()});
    }
    if (wants(Feature::Useless)) addUseless(variables);
  }

  Grammar build() const {
    GrammarBuilder builder;
    for (std::size_t at = 0; at < bodies_.size(); ++at) builder.variable(std::string_view("SABCDE").substr(at, 1));
    for (const char* name : {"a", "b", "c"}) builder.terminal(name);
    for (VariableId head = 0; head < bodies_.size(); ++head) {
      for (const std::vector<Symbol>& body : bodies_[head]) {
        if (!isUnit(body) || body[0].id() != head) builder.add(head, body);
      }
    }
    return std::move(builder).build(0);
  }

 private:
  bool wants(Feature feature) const { return wanted_[static_cast<std::size_t>(feature)]; }
  void add(VariableId head, std::vector<Symbol> body) { bodies_[head].push_back(std::move(body)); }
  Symbol drawTerminal() { return Symbol::terminal(dice_.below(5) / 2); }

  std::vector<Symbol> drawBody(std::uint32_t variables) {
    const std::uint32_t roll = dice_.below(12);
    if (roll < 3) return {drawTerminal()};
    std::vector<Symbol> body(!wants(Feature::Long) || roll < 8 ? 2 : roll < 11 ? 3 : 4);
    for (Symbol& symbol : body)
      symbol = dice_.below(2) == 0 ? drawTerminal() : Symbol::variable(dice_.below(variables));
    return body;
  }

  /// A variable that never ends, one that is out of reach or reached only beside that one, or both.
  void addUseless(std::uint32_t variables) {
    const std::uint32_t kind = dice_.below(4);
    Symbol companion = drawTerminal();
    if (kind > 0) {
      const Symbol stranded = Symbol::variable(static_cast<VariableId>(bodies_.size()));
      bodies_.push_back({drawBody(variables)});
      if (kind == 3) companion = stranded;
    }
    if (kind != 1) {
      const Symbol endless = Symbol::variable(static_cast<VariableId>(bodies_.size()));
      bodies_.push_back({{drawTerminal(), endless}});
      add(dice_.below(variables), {companion, endless});
    }
  }

  Dice& dice_;
  const Features& wanted_;
  std::vector<std::vector<std::vector<Symbol>>> bodies_;
};

/// All but uselessness are looked for among the useful rules, where they matter.
Features featuresOf(const Grammar& grammar, const Grammar& useful) {
  const auto has = [&](Flaw flaw) { return !violations(useful, {&flaw, 1}).empty(); };
  const Components units = components(unitGraph(useful));
  const Recursion left(useful, Recursion::Kind::Left);
  return {!nullable(useful).rounds.empty(),
          has(Flaw::Unit),
          std::count(units.cyclic.begin(), units.cyclic.end(), 1) > 0,
          useful.ruleCount() < grammar.ruleCount(),
          has(Flaw::TooLong),
          std::any_of(left.links().begin(), left.links().end(),
                      [&](const auto& link) { return !isUnit(useful.body(link.rule)); })};
}

bool suits(const Grammar& grammar, const Features& wanted) {
  const Grammar useful = usefulPart(grammar);
  // Among smaller grammars, two seeds would too often meet.
  return useful.variables().size() >= 3 && useful.ruleCount() >= 8 && featuresOf(grammar, useful) == wanted &&
         pumpingRule(useful) != kNone && transform(grammar, {.working = false}).grammar.ruleCount() <= 40 &&
         listWords(grammar, 8, 3).size() == 3;
}

}  // namespace

Feature featureNamed(std::string_view name) { return static_cast<Feature>(choose("feature", name, kFeatureNames)); }

Grammar exercise(std::string_view seed, std::span<const Feature> features) {
  Features wanted{};
  for (const Feature feature : features) wanted[static_cast<std::size_t>(feature)] = true;
  if (wanted[static_cast<std::size_t>(Feature::UnitCycle)]) wanted[static_cast<std::size_t>(Feature::Unit)] = true;
  Dice dice(seed);
  Budget budget(100'000);
  budget.begin("Making the exercise", "Try another seed.");
  for (;; budget.spend(1)) {
    Grammar grammar = Sketch(dice, wanted).build();
    if (suits(grammar, wanted)) return grammar;
  }
}

}  // namespace cfglab
