#include <cfglab/grammar/choice.hpp>
#include <cstdint>
#include <cstdlib>

#include "targets.hpp"

/// libFuzzer's entry. $FUZZ_TARGET names the target.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const name = std::getenv("FUZZ_TARGET");
  static const auto run = cfglab::chooseRow("target", name ? name : "", cfglab::fuzz::targets()).run;
  run({reinterpret_cast<const char*>(data), size});
  return 0;
}
