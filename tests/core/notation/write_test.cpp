#include <cfglab/notation/write.hpp>
#include <random>
#include "helpers.hpp"
#include "notation/text_writer.hpp"

namespace cfglab::test {

namespace {

Grammar grammarWithNames(const std::vector<std::string>& parts, std::mt19937& random) {
  const auto name = [&] {
    std::string joined = parts[random() % parts.size()];
    while (random() % 4 == 0) joined += parts[random() % parts.size()];
    return joined;
  };
  GrammarBuilder builder;
  std::vector<Symbol> symbols;
  const std::size_t variables = 1 + random() % 3;
  while (symbols.size() < variables) symbols.push_back(Symbol::variable(builder.variable(name())));
  while (symbols.size() < variables + 2) symbols.push_back(Symbol::terminal(builder.terminal(name())));
  for (std::size_t rules = random() % 5; rules > 0; --rules) {
    std::vector<Symbol> body(random() % 4);
    for (Symbol& symbol : body) symbol = symbols[random() % symbols.size()];
    builder.add(symbols[random() % variables].id(), body);
  }
  return std::move(builder).build(symbols[random() % variables].id());
}

}  // namespace

TEST_CASE("text has spaces, quotes and brackets only where they are needed") {
  CHECK(write(plain(kNested)) == "S → aSb | ε");
  CHECK(write(plain("S0 -> A' C12 | a !B\nC12 -> a\nA' -> b")) == "S₀ → A'C₁₂ | aB\nC₁₂ → a\nA' → b\nB → ∅");
  CHECK(write(plain("A -> a\nS -> A b", "S")) == "S → Ab\nA → a");
  CHECK(write(plain("S -> a b")) == "S → a b");
  CHECK(write(plain("E -> E + X_id | id\nX_id -> id")) == "E → E + X_id | id\nX_id → id");
  CHECK(write(plain("S -> a \\| S | \\S")) == "S → 'a' '|' S | 'S'");
  CHECK(write(plain("S -> a␣list x\na␣list -> y")) == "S → <a list> x\n<a list> → y");
  CHECK(write(plain("A -> a\nS -> b")) == "Start: A\nA → a\nS → b");
}

TEST_CASE("the spellings of the text format are parameters") {
  CHECK(notation::writeText(plain("C1 -> a !B | ε"), {"->", "eps", "%none", false}) == "C1 -> aB | eps\nB -> %none");
}

TEST_CASE("text reads back as the same grammar, whatever the names") {
  const std::vector<std::string> plainParts = {"S", "A", "B", "S0", "S'", "C1", "X_a", "a",
                                               "b", "e", "0", "1",  "id", "+",  "("};
  const std::vector<std::string> awkwardParts = {
      "S",       "a",      "e",      "1",      "_",      "_1",     "₁",      " ",      "'",   "\"",
      "’",       "\\",     "<",      ">",      "|",      "-",      "->",     "→",      "::=", "=",
      ":",       ",",      ";",      ".",      "…",      "/",      "//",     "#",      "$",   "`",
      "{",       "}",      "ε",      "eps",    "∅",      "%none",  "\n",     "\r",     "\t",  std::string(1, '\0'),
      "\u0301",  "\u1112", "\u1161", "\u00A0", "\u200B", "\uFEFF", "\uFFFD", "\u2028", "𝑆",   "猫",
      "\\u{41}", "\\to",   "Start",  "V",      "G",      "⟨",      "à"};
  std::mt19937 random(2);
  for (int round = 0; round < 6000; ++round) {
    const Grammar grammar = grammarWithNames(round % 3 == 0 ? plainParts : awkwardParts, random);
    const std::string text = write(grammar);
    INFO(text);
    const Reading reading = read(text);
    REQUIRE(shape(reading.grammar) == shape(grammar));
    REQUIRE(warningsOf(reading).empty());
  }
}

}  // namespace cfglab::test
