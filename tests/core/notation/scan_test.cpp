#include "helpers.hpp"

namespace cfglab::test {

TEST_CASE("look-alikes are folded outside quotes") {
  CHECK(Scanned("𝑆\u00A0\uF0AE 𝑎𝑆𝑏 ∣ 𝜀\u200B").spelled() == "S→aSb|ε");
  CHECK(Scanned("E’ E′ E\" Gro\u0308ße '𝑎∣'").spelled() == "E'E'E''Größe𝑎∣");
  readsCleanly("S -> “if” S | ‘x’", "S -> if S | x");
  readsCleanly("E -> E\"+\"T | T\nT -> 'x'", "E -> E + T | T\nT -> x");
}

TEST_CASE("a subscript has one spelling") {
  for (const char* name : {"C1", "C₁", "C_1", "C_{1}"}) CHECK(Scanned(name).spelled() == "C1");
  for (const char* name : {"Uₐ", "U_a", "U_{a}"}) CHECK(Scanned(name).spelled() == "U_a");
  CHECK(Scanned("A1_2 A1₂").spelled() == "A1_2A1_2");
  readsCleanly("S -> a₁ S | a_2", "S -> a₁ S | a_2");
}

TEST_CASE("comments and code ticks are dropped") {
  readsCleanly("# S -> x\n\n// it's two\nS -> aSb | ε  // nested\n", kNested);
  readsCleanly("```text\nS -> aSb | ε\n```", kNested);
  readsCleanly("- `S -> AB`\n- `A` -> `aA | ε`\n- `B -> b`", kThreeHeads);
  readsCleanly("S -> `S` | a", "S -> ` S ` | a");
  readsCleanly("S -> a # b | id # S", "S -> a # b | id # S");
  readsWithWarning("S -> aSb | ε # the base case", kNested, "comment");
}

TEST_CASE("LaTeX") {
  readsCleanly(R"($S \to aSb \mid \varepsilon$)", kNested);
  readsCleanly(R"(S -> aSb | \epsilon)", kNested);
  readsCleanly(
      R"(\begin{aligned} S &\rightarrow AB \\ A &\to \mathbf{a}A \,|\, \lambda \\ B &\to \texttt{b} \end{aligned})",
      kThreeHeads);
  readsCleanly(R"(\begin{array}{lcl} S & \to & aSb \\[2pt] & \mid & \epsilon \end{array})", kNested);
  readsCleanly(R"(\[ S_{12}^{\prime} \to \{ S_{12}' \} \mid x \])", "S12' -> { S12' } | x");
  readsCleanly(R"($\langle \text{a list} \rangle \to x \langle \text{a list} \rangle \mid x$)",
               "a␣list -> x a␣list | x");
  readsCleanly(R"(S -> '\to' $ | \ S)", R"(S -> \\to $ | \ S)");
  failsAt(R"($S \to \foo$)", 1, "LaTeX");
}

TEST_CASE("flaws are errors in rules only") {
  failsAt("S -> \"a\" S\nS -> \"b", 2, "not closed");
  failsAt("S -> a\x01", 1, "invisible");
  failsAt("S -> '\\u{110000}'", 1, "no character");
  readsWithWarning("The 'first exercise\nS -> aSb | ε", kNested, "skipped");
}

}  // namespace cfglab::test
