#include <cfglab/analysis/analyze.hpp>
#include <cfglab/analysis/graph.hpp>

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
