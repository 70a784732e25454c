#include <random>
#include "helpers.hpp"

namespace cfglab::test {

namespace {

std::string repeated(const std::string& part, std::size_t count) {
  std::string text;
  while (count-- > 0) text += part;
  return text;
}

}  // namespace

TEST_CASE("a reading has the place of each rule, and tokens") {
  const Reading reading = read("𝑆 → a𝑆 | ε // c\n𝑆 → a𝑆 | b");
  REQUIRE(reading.places.size() == 3);
  CHECK(reading.places[0].span == Span{5, 8});
  CHECK(reading.places[2].line == 2);
  std::string kinds;
  for (const Token& token : reading.tokens) kinds += "VTEPC"[static_cast<int>(token.kind)];
  CHECK(kinds == "VPTVPECVPTVPT");
}

TEST_CASE("all errors are reported together, in order") {
  const Error error = errorOf("S -> 'a\nslip\naB -> b");
  REQUIRE(error.diagnostics().size() == 3);
  CHECK(std::string(error.what()).starts_with("Line 1, column 6: This quote is not closed."));
  CHECK(error.diagnostics()[2].line == 3);
  CHECK(errorOf("S -> a\n" + repeated("slip\n", 1000)).diagnostics().size() == notation::Report::kMostKept);
}

TEST_CASE("reading has limits") {
  CHECK(errorOf(std::string(limits::kTextBytes + 1, 'a')).code() == ErrorCode::Limit);
  CHECK(errorOf("S -> a" + repeated("|a", limits::kRulesRead)).code() == ErrorCode::Limit);
  CHECK_THROWS_AS(notationNamed("cobol"), Error);
}

TEST_CASE("any text gives a grammar with ordered tokens, or located errors") {
  const std::vector<std::string> parts = {
      "S", "A", "a", "b",  "0",     "1", " ", " ",  "\n",    "\n",   " -> ", "\nS -> ", "|", "=", ":",
      ",", ";", ".", "'",  "\"",    "<", ">", "{",  "}",     "(",    ")",    "_",       "₁", "ε", "∅",
      "…", "#", "/", "\\", "\\to ", "$", "`", "id", "G = (", "V = ", "P",    "Start: ", "⟨", "⟩", "\u0301"};
  std::mt19937 random(1);
  for (int round = 0; round < 20000; ++round) {
    std::string text = round % 2 ? "S -> " : "";
    for (std::size_t count = random() % 14; count > 0; --count) text += parts[random() % parts.size()];
    INFO(text);
    try {
      const Reading reading = read(text);
      bool sound = reading.places.size() == reading.grammar.ruleCount();
      std::uint32_t end = 0;
      for (const Token& token : reading.tokens) {
        sound &= token.span.from >= end && token.span.to > token.span.from;
        end = token.span.to;
      }
      for (const Diagnostic& warning : warningsOf(reading)) sound &= warning.fix.has_value();
      REQUIRE(sound);
    } catch (const Error& error) {
      REQUIRE(!error.diagnostics().empty());
    }
  }
}

}  // namespace cfglab::test
