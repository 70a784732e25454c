#include <cfglab/course/check.hpp>
#include <cfglab/language/words.hpp>

#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"
#include "support/shorthand.hpp"
#include "support/test_size.hpp"
#include "support/trees.hpp"

namespace cfglab::test {
namespace {

using Verdict = Comparison::Verdict;

/// The length of the shortest word that only the first has, or kNone.
std::size_t shortestOnlyIn(const std::set<std::string>& first, const std::set<std::string>& second) {
  std::size_t shortest = kNone;
  for (const std::string& word : first) {
    if (!second.contains(word)) shortest = std::min(shortest, word.size());
  }
  return shortest;
}

}  // namespace

TEST_CASE("words, their counts and the shortest ambiguous one agree with naive definitions") {
  for (const Grammar& grammar : sampleGrammars(10, 200)) {
    INFO(shape(grammar));
    const Parser parser(grammar);
    const std::vector<Word> listed = listWords(grammar, 5, {});
    std::set<std::string> spelled;
    std::vector<int> counts(6);
    std::optional<Word> ambiguous;
    for (const Word& word : listed) {
      spelled.insert(spell(word));
      ++counts[word.size()];
      if (!ambiguous && parser.test(word).trees.number > 1) ambiguous = word;
    }
    REQUIRE((spelled == naiveWords(grammar, 5) && spelled.size() == listed.size()));
    REQUIRE(countWords(grammar, 5).back() == std::to_string(counts[5]));
    const auto witness = findAmbiguity(grammar, 5).witness;
    REQUIRE(witness.has_value() == ambiguous.has_value());
    if (witness) REQUIRE((witness->word == *ambiguous && witness->first != witness->second));
  }
}

TEST_CASE("among very many rules, every word is counted and one that two rules give is found") {
  constexpr int kRules = 1100;
  std::string rules = "S -> t0";
  for (int at = 1; at < kRules; ++at) rules += " | t" + std::to_string(at);
  CHECK(countWords(plain(rules), 1).back() == std::to_string(kRules));
  CHECK(!findAmbiguity(plain(rules), 1).witness);
  for (const std::string twice : {"t0", "t33", "t1024", "t1099"}) {
    const auto witness = findAmbiguity(plain(std::string(rules).append(" | A\nA -> ").append(twice)), 1).witness;
    CHECK((witness && witness->word == Word{twice}));
  }
}

TEST_CASE("counts are exact past 64 bits") {
  CHECK(countWords(plain("S -> a S | b S | c S | ε"), 50).back() == "717897987691852588770249");
}

TEST_CASE("a comparison finds the shortest word on each side, and says equal only rightly") {
  std::mt19937 random(11);
  int proofs = 0;
  for (const Grammar& grammar : sampleGrammars(12, 200)) {
    if (grammar.ruleCount() == 0) continue;
    GrammarBuilder mutant(grammar);
    const RuleId changed = random() % grammar.ruleCount();
    for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
      mutant.add(grammar.head(rule), grammar.body(rule == changed ? random() % grammar.ruleCount() : rule));
    }
    const Grammar other = std::move(mutant).build(grammar.start());
    INFO(shape(grammar) + "\n" + shape(other));
    const Comparison found = compare(grammar, other, {5});
    const auto ours = naiveWords(grammar, 5);
    const auto theirs = naiveWords(other, 5);
    REQUIRE((found.onlyInFirst ? found.onlyInFirst->size() : kNone) == shortestOnlyIn(ours, theirs));
    REQUIRE((found.onlyInSecond ? found.onlyInSecond->size() : kNone) == shortestOnlyIn(theirs, ours));
    if (found.onlyInFirst) REQUIRE_FALSE(theirs.contains(spell(*found.onlyInFirst)));
    if (found.verdict != Verdict::Equal) continue;
    ++proofs;
    REQUIRE(compare(grammar, other, {.maxLength = 10, .normalise = false}).verdict != Verdict::Different);
  }
  CHECK(proofs > 50);
}

TEST_CASE("equal takes a proof") {
  CHECK(compare(plain("S -> a S b | ε"), plain("X -> a X b | ε")).proof == Comparison::Proof::SameRules);
  CHECK(compare(plain("S -> a X\nX -> b c"), plain("S -> X c\nX -> a b")).proof == Comparison::Proof::Finite);
  CHECK(compare(plain("S -> ε | [ S ] | S S"), plain("S -> [ S ] S | ε")).proof == Comparison::Proof::Induction);
  // These differ only in a word that is longer than the comparison may go.
  const Comparison bounded = compare(plain("S -> a S | ε"), plain("S -> ε | a | a a | a a a"), {.maxLength = 3});
  CHECK((bounded.verdict == Verdict::EqualSoFar && bounded.checkedLength == 3));
}

TEST_CASE("our own result passes the check, in every convention") {
  std::size_t conversions = 0;
  for (const Grammar& grammar : sampleGrammars(13, 10)) {
    for (const Convention& convention : conventionTable()) {
      for (const Target target : {Target::Simplified, Target::Cnf, Target::Gnf, Target::NoLeftRecursion}) {
        if (!inSample(conversions++, 5)) continue;
        INFO(shape(grammar));
        const Grammar answer = transform(grammar, {target, {}, &convention, {}, false}).grammar;
        REQUIRE(check(grammar, answer, {target, &convention, {}, 5}).correct);
      }
    }
  }
}

TEST_CASE("an answer is judged by its convention") {
  const Grammar given = plain("S -> a S | ε");
  const Grammar withoutEmpty = plain("S -> A S | a\nA -> a\nU -> u");
  CHECK(check(given, withoutEmpty, {Target::Cnf}).comparison.onlyInFirst == Word{});
  const Check dropped = check(given, withoutEmpty, {Target::Cnf, &conventionNamed("hopcroft")});
  CHECK((dropped.correct && dropped.advice.size() == 1));
  CHECK(check(given, withoutEmpty, {Target::Simplified, &conventionNamed("hopcroft")}).violations.at(0).flaw ==
        Flaw::Unreachable);
  CHECK(check(given, withoutEmpty, {Target::Cnf, &conventionNamed("sipser"), false}).violations.at(0).flaw ==
        Flaw::StartInBody);
  CHECK_FALSE(check(withoutEmpty, given, {.keepEmptyWord = false}).correct);
}

}  // namespace cfglab::test
