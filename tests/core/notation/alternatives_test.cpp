#include "helpers.hpp"

namespace cfglab::test {

TEST_CASE("empty bodies") {
  for (const char* mark : {"ε", "ϵ", "λ", "Λ", "eps", "EPSILON", "Lambda", "empty", "''", "\"\"", "", "∈", "є", "€"}) {
    readsCleanly(std::string("S -> aSb | ") + mark, kNested);
  }
  readsWithWarning("S -> aSb | aεb", "S -> a S b | a b", "dropped");
  readsCleanly("Λ -> aΛ | b", "Λ -> a Λ | b");
  readsCleanly("S -> λέξη S | και", "S -> λέξη S | και");
}

TEST_CASE("a mark that may be the empty body is a terminal until it is chosen") {
  for (const std::string mark : {"e", "#", "$", "^", "&", "*", "_", "ϕ", "Ø", "nil", "null"}) {
    readsWithWarning("S -> aSb | " + mark, "S -> a S b | " + mark, "empty word");
    readsCleanly("S -> aSb | " + mark, kNested, "", {.epsilon = mark});
  }
  readsCleanly("S -> aS | # | ε", "S -> a S | # | ε");
  readsCleanly("S -> eS | e", "S -> e S | e");
}

TEST_CASE("∅ is no rule") {
  readsCleanly("S -> aB | aC\nB -> ∅\nC -> %none", "S -> a !B | a !C");
  readsWithWarning("S -> a | ∅", "S -> a", "adds nothing");
}

TEST_CASE("slashes") {
  readsWithWarning("S -> aSb / ε", kNested, "“or”");
  readsWithWarning("T -> T/F\nT -> F\nF -> a", "T -> T / F | F\nF -> a", "terminal");
  readsCleanly("T -> T/F | F\nF -> a", "T -> T / F | F\nF -> a");
  CHECK(read("T -> T/a | a").diagnostics.at(0).severity == Severity::Note);
  readsCleanly("I → a / b | Ia", "I -> a | b | I a", "", {.slash = Slash::Separator});
}

TEST_CASE("ranges are filled in") {
  readsCleanly("<Id> → A | B | … | E\n<N> → 0 | ... | 3", "Id -> A | B | C | D | E\nN -> 0 | 1 | 2 | 3");
  readsCleanly("L -> 'a' | . . . | e", "L -> a | b | c | d | e");
  for (const char* text : {"S -> a | aa | ...", "S -> ... | a", "S -> z | … | a", "S -> a | … | 9"})
    failsAt(text, 1, "dots");
}

}  // namespace cfglab::test
