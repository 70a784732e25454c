#include <cfglab/transform/steps.hpp>

#include "support/catch.hpp"
#include "support/judge.hpp"
#include "support/samples.hpp"

namespace cfglab::test {

TEST_CASE("every small grammar keeps its language and reaches the form, by each step and target") {
  std::size_t count = 0;
  forEverySmallGrammar(5, [&](const Grammar& grammar) {
    ++count;
    for (const StepInfo& info : stepTable()) REQUIRE(faultIn(grammar, {.steps = {{info.step}}}, 4).empty());
    for (const bool keep : {true, false}) REQUIRE(faultIn(grammar, {.keepEmptyWord = keep}, 4).empty());
  });
  CHECK(count > 1000);
}

TEST_CASE("random grammars reach every target in every convention") {
  for (const Grammar& grammar : sampleGrammars(1, 200)) {
    for (const Convention& convention : conventionTable()) {
      for (const Target target : {Target::Simplified, Target::Cnf}) {
        for (const bool keep : {true, false}) {
          const std::string fault = faultIn(grammar, {target, {}, &convention, keep}, 5);
          INFO(fault);
          REQUIRE(fault.empty());
        }
      }
    }
  }
}

TEST_CASE("random grammars survive the steps in random orders") {
  std::mt19937 random(2);
  for (const Grammar& grammar : sampleGrammars(3, 300)) {
    std::vector<Step> steps(1 + random() % 5);
    for (Step& step : steps) step = stepTable()[random() % stepTable().size()].step;
    const std::string fault = faultIn(grammar, {.steps = steps, .keepEmptyWord = random() % 2 == 0}, 5);
    INFO(fault);
    REQUIRE(fault.empty());
  }
}

}  // namespace cfglab::test
