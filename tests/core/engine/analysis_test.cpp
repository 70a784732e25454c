#include <cfglab/analysis/analyze.hpp>
#include <cfglab/analysis/graph.hpp>
#include <cfglab/transform/transform.hpp>

#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"
#include "support/shorthand.hpp"

namespace cfglab::test {
namespace {

std::string showRounds(const Grammar& grammar, const Closure& closure) {
  std::string text;
  for (const auto& round : closure.rounds) {
    for (const Admission admitted : round) text += grammar.name(admitted.symbol);
    text += ";";
  }
  return text;
}

std::set<VariableId> variablesIn(const Closure& closure) {
  std::set<VariableId> found;
  for (const auto& round : closure.rounds) {
    for (const Admission admitted : round) {
      if (admitted.symbol.isVariable()) found.insert(admitted.symbol.id());
    }
  }
  return found;
}

}  // namespace

TEST_CASE("a round uses only what earlier rounds found") {
  const Grammar chain = plain("S -> a\nA -> S\nB -> A");
  CHECK(showRounds(chain, generating(chain)) == "S;A;B;");
  const Grammar nested = plain("S -> a O b\nO -> Q E Q | a O b\nQ -> c | E E\nE -> a | ε");
  CHECK(showRounds(nested, nullable(nested)) == "E;Q;O;");
  CHECK(showRounds(nested, reachable(nested)) == "S;aOb;QE;c;");
}

TEST_CASE("the closures agree with their definitions") {
  for (const Grammar& grammar : sampleGrammars(4, 300)) {
    INFO(shape(grammar));
    REQUIRE(variablesIn(nullable(grammar)) == naiveNullable(grammar));
    REQUIRE(variablesIn(generating(grammar)) == naiveGenerating(grammar));
    REQUIRE(variablesIn(reachable(grammar)) == naiveReachable(grammar));
  }
}

TEST_CASE("forms, left recursion and finiteness agree with their definitions") {
  for (const Grammar& sample : sampleGrammars(7, 150)) {
    const Grammar cnf = transform(sample).grammar;
    for (const Grammar& grammar : {sample, cnf}) {
      INFO(shape(grammar));
      REQUIRE(violations(grammar, forms::kCnf).empty() == isCnf(grammar));
      REQUIRE(violations(grammar, forms::kGnf).empty() == isGnf(grammar));
      REQUIRE(violations(grammar, forms::kReduced).empty() == isReduced(grammar));
      const Analysis analysis = analyze(grammar);
      std::set<VariableId> recursive;
      for (const Recursion::Cycle& cycle : analysis.leftRecursive) {
        recursive.insert(cycle.variable);
        REQUIRE((cycle.links.at(0).from == cycle.variable && cycle.links.back().to == cycle.variable));
      }
      REQUIRE(recursive == naiveLeftRecursive(grammar));
      // A reduced grammar in Chomsky normal form has an infinite language exactly if it has a cycle.
      REQUIRE((analysis.pumpingRule != kNone) == !analyze(cnf).recursive.empty());
    }
  }
}

TEST_CASE("FIRST and FOLLOW hold what short words show") {
  for (const Grammar& sample : sampleGrammars(8, 100)) {
    const Grammar grammar = usefulPart(sample);
    INFO(shape(grammar));
    const Lookahead::Sets start = lookahead(grammar).value().sets.at(0);
    std::set<char> first;
    for (const TerminalId terminal : start.first) first.insert(letterOf(grammar.terminalNames()[terminal]));
    for (const std::string& word : naiveWords(grammar, 4))
      REQUIRE((word.empty() ? start.nullable : first.contains(word[0])));
    REQUIRE(start.follow.back() == kEndOfInput);
  }
}

TEST_CASE("the LL(1) table of the textbook's grammars") {
  const Grammar grammar = plain("E -> T X\nX -> + T X | ε\nT -> F Y\nY -> * F Y | ε\nF -> ( E ) | i");
  const Lookahead found = lookahead(grammar).value();
  std::string sets;
  for (const Lookahead::Sets& row : found.sets) {
    for (const auto* terminals : {&row.first, &row.follow}) {
      for (const TerminalId id : *terminals) sets += id == kEndOfInput ? "$" : grammar.terminalNames()[id];
      sets += " ";
    }
  }
  CHECK(sets == "(i )$ + )$ (i +)$ * +)$ (i +*)$ ");
  CHECK((found.conflicts == 0 && found.table.size() == 13));

  const Lookahead dangling = lookahead(plain("S -> i S X | a\nX -> e S | ε")).value();
  CHECK(dangling.conflicts == 1);
  CHECK(
      (dangling.table.at(2).byFirst == std::vector<RuleId>{2} && dangling.table[2].byFollow == std::vector<RuleId>{3}));
}

TEST_CASE("only edges within a cycle are marked") {
  const Grammar grammar = plain("S -> A\nA -> B\nB -> A | C\nC -> C | c");
  std::string marked;
  for (const Edge edge : describeGraph(grammar, unitGraph(grammar)).edges) {
    if (edge.onCycle) marked += grammar.variableNames()[edge.from] + grammar.variableNames()[edge.to] + " ";
  }
  CHECK(marked == "AB BA CC ");
}

TEST_CASE("the list of unit pairs stops at its limit") {
  std::string text;
  for (int at = 0; at < 500; ++at) text += "A" + std::to_string(at) + " -> A" + std::to_string(at + 1) + "\n";
  const Analysis analysis = analyze(plain(text));
  CHECK(analysis.truncated);
  CHECK(analysis.unitPairs.size() == kListedUnitPairs);
  CHECK_FALSE(analyze(plain("S -> A\nA -> a")).truncated);
}

}  // namespace cfglab::test
