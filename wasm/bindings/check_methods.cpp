#include <cfglab/course/check.hpp>

#include "methods.hpp"
#include "values.hpp"

namespace cfglab::wasm {

void put(Reply& reply, const Comparison& comparison) {
  const auto& first = comparison.onlyInFirst;
  const auto& second = comparison.onlyInSecond;
  reply.open('{');
  reply.members("verdict", spelled(comparison.verdict, {"equal", "equal-so-far", "different"}), "checkedLength",
                comparison.checkedLength);
  if (comparison.proof != Comparison::Proof::None)
    reply.members("proof", spelled(comparison.proof, {"", "same-rules", "finite"}));
  if (first) reply.members("onlyInFirst", *first);
  if (second) reply.members("onlyInSecond", *second);
  if (first || second) {
    const bool inFirst = first && (!second || first->size() <= second->size());
    reply.key("witness");
    reply.object("word", inFirst ? *first : *second, "onlyIn", inFirst ? "first" : "second");
  }
  reply.close('}');
}

void compareMethod(const Request& request, Reply& reply) {
  const CompareOptions options{request.number("maxLength"), !request.transformOptions().keepEmptyWord.value_or(true),
                               request.flag("normalise").value_or(true)};
  const Grammar first = request.source(0).grammar;
  put(reply, compare(first, request.source(1).grammar, options));
}

void checkMethod(const Request& request, Reply& reply) {
  const TransformOptions method = request.transformOptions();
  CheckOptions options{{}, method.convention, method.keepEmptyWord, request.number("maxLength")};
  if (const auto form = request.text("form"); form && *form != "none") options.form = targetNamed(*form);
  const Reading given = request.source(0);
  const Reading answer = request.source(1);
  const Check result = check(given.grammar, answer.grammar, options);
  const std::string_view emptyMark = options.convention->emptyMark;
  reply.object("correct", result.correct, "violations", Violations{answer.grammar, result.violations, emptyMark},
               "advice", Violations{answer.grammar, result.advice, emptyMark}, "comparison", result.comparison,
               "diagnostics", given.diagnostics, "answerDiagnostics", answer.diagnostics);
}

}  // namespace cfglab::wasm
