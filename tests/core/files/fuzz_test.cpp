#include <filesystem>
#include <fstream>
#include <sstream>

#include "fuzz/targets.hpp"
#include "support/catch.hpp"

namespace cfglab::test {

TEST_CASE("the fuzzer's seeds and past findings pass every target") {
  int count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(FUZZ_INPUTS)) {
    std::ostringstream input;
    input << std::ifstream(entry.path(), std::ios::binary).rdbuf();
    for (const fuzz::Target& target : fuzz::targets()) {
      INFO(entry.path().filename() << " as " << target.name);
      CHECK_NOTHROW(target.run(input.str()));
    }
    ++count;
  }
  CHECK(count > 0);
}

}  // namespace cfglab::test
