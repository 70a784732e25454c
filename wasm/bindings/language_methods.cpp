#include <cfglab/language/cyk.hpp>
#include <cfglab/language/words.hpp>

#include "methods.hpp"
#include "values.hpp"

namespace cfglab::wasm {

/// Written nested, without recursion.
struct NestedTree {
  const Grammar& grammar;
  const Tree& tree;
};

void put(Reply& reply, NestedTree nested) {
  std::vector<Body> open;
  for (const RuleId rule : nested.tree) {
    reply.open('{');
    reply.members("variable", variableName(nested.grammar.head(rule)));
    reply.key("children");
    reply.open('[');
    open.push_back(nested.grammar.body(rule));
    while (!open.empty()) {
      if (open.back().empty()) {
        reply.close(']');
        reply.close('}');
        open.pop_back();
        continue;
      }
      const Symbol next = open.back().front();
      open.back() = open.back().subspan(1);
      if (next.isVariable()) break;
      put(reply, next);
    }
  }
}

void put(Reply& reply, const Derivation::Step& step) {
  reply.object("rule", step.rule, "place", step.place, "form", step.form);
}

void put(Reply& reply, const Derivation& derivation) {
  reply.object("steps", derivation.steps, "truncated", derivation.truncated);
}

void put(Reply& reply, const Rejection& rejection) {
  reply.object("prefix", rejection.prefix, "expected", Terminals{rejection.expected}, "couldEnd", rejection.couldEnd,
               "unknown", rejection.unknown);
}

void put(Reply& reply, const CykCell::Way& way) { reply.object("rule", way.rule, "split", way.split); }

void put(Reply& reply, const CykCell& cell) {
  reply.object("variables", Variables{cell.variables}, "ways", cell.ways, "wayCount", cell.wayCount);
}

void membersMethod(const Request& request, Reply& reply) {
  const Grammar grammar = request.source().grammar;
  const Parser parser(grammar);
  const std::uint32_t treeNumber = request.number("treeNumber").value_or(0);
  const bool withDerivations = request.flag("derivations").value_or(false);
  reply.nameAfter(grammar);
  reply.open('[');
  for (std::uint32_t at = 0; at < request.wordCount(); ++at) {
    const Word word = request.word(at, grammar);
    const auto [trees, tree, rejection] = parser.test(word, treeNumber);
    const std::string countText = trees.infinite                     ? "infinite"
                                  : trees.number == TreeCount::kMany ? "more than " + std::to_string(trees.number - 1)
                                                                     : std::to_string(trees.number);
    reply.open('{');
    reply.members("accepted", !rejection, "word", word, "treeCount", static_cast<double>(trees.number), "treeCountText",
                  countText);
    if (rejection) reply.members("rejection", *rejection);
    if (tree) reply.members("tree", NestedTree{grammar, *tree});
    if (tree && withDerivations) {
      reply.members("leftmost", derivationOf(grammar, *tree, Side::Leftmost), "rightmost",
                    derivationOf(grammar, *tree, Side::Rightmost));
    }
    reply.close('}');
  }
  reply.close(']');
}

void cykMethod(const Request& request, Reply& reply) {
  const Grammar grammar = request.source().grammar;
  reply.nameAfter(grammar);
  put(reply, cykTable(grammar, request.word(0, grammar)));
}

void wordsMethod(const Request& request, Reply& reply) {
  put(reply, listWords(request.source().grammar, request.number("maxLength"), request.number("limit")));
}

void wordCountsMethod(const Request& request, Reply& reply) {
  put(reply, countWords(request.source().grammar, request.number("maxLength")));
}

void ambiguityMethod(const Request& request, Reply& reply) {
  const Grammar grammar = request.source().grammar;
  const Ambiguity found = findAmbiguity(grammar, request.number("maxLength"));
  reply.nameAfter(grammar);
  reply.open('{');
  reply.members("checkedLength", found.checkedLength, "exhausted", found.exhausted);
  if (found.witness) {
    reply.key("witness");
    reply.object("word", found.witness->word, "trees",
                 std::vector<NestedTree>{{grammar, found.witness->first}, {grammar, found.witness->second}});
  }
  reply.close('}');
}

}  // namespace cfglab::wasm
