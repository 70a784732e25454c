#include "helpers.hpp"

namespace cfglab::test {

TEST_CASE("a name shaped like the heads is a variable") {
  readsWithWarning("S -> aB | a", "S -> a !B | a", "no rules");
  readsWithWarning("S -> NP PP\nNP -> she", "S -> NP !PP\nNP -> she", "no rules");
  readsWithWarning("S -> C1C2\nC1 -> a", "S -> C1 !C2\nC1 -> a", "no rules");
  readsWithWarning("<s> ::= <a b> x;\n<t> ::= y;", "s -> !a␣b x\nt -> y", "no rules");
  readsCleanly("<Expr> → <Expr>+<Id> | <Id>\n<Id> → A | B", "Expr -> Expr + Id | Id\nId -> A | B");
}

TEST_CASE("quotes make terminals, and brackets are terminals") {
  readsCleanly("S -> S '|' \"a b\" | \"->\" | 'S'", R"(S -> S \| a␣b | \-> | \S)");
  readsCleanly("S → λ | [S]* | (S)+", "S -> ε | [ S ] * | ( S ) +");
  readsWithWarning("S -> <S> | S<S> | ε", "S -> < S > | S < S > | ε", "brackets");
}

TEST_CASE("the start symbol") {
  readsWithWarning("A -> a\nS -> Ab", "A -> a\nS -> A b", "start symbol");
  for (const char* name : {"C1", "C₁", "C_{1}", "<C1>"})
    readsCleanly("S -> a\nC_1 -> S", "S -> a\nC1 -> S", "C1", {.start = name});
  CHECK(errorOf("S -> a", {.start = "a"}).code() == ErrorCode::Option);
}

}  // namespace cfglab::test
