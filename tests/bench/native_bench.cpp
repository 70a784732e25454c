// Times the native build on a job: "cnf", "test" or "compare", with a grammar's file and a file of words or a second
// grammar. Prints the median in milliseconds.

#include <algorithm>
#include <cfglab/language/compare.hpp>
#include <cfglab/language/membership.hpp>
#include <cfglab/notation/read.hpp>
#include <cfglab/transform/transform.hpp>
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

std::string contentOf(const std::string& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  return content.str();
}

void runJob(const std::string& job, const std::string& text, const std::string& second) {
  const cfglab::Grammar grammar = cfglab::read(text, {.tokens = false}).grammar;
  if (job == "cnf") {
    cfglab::transform(grammar, {.working = false});
  } else if (job == "compare") {
    cfglab::compare(grammar, cfglab::read(second).grammar, {.normalise = false});
  } else {
    const cfglab::Parser parser(grammar);
    std::istringstream words(second);
    for (std::string word; std::getline(words, word);) parser.test(cfglab::splitWord(grammar, word));
  }
}

}  // namespace

int main(int argc, char** argv) try {
#ifdef __GLIBC__
  // WebAssembly keeps its memory between runs. So must this, or it would be timing page faults.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
#endif
  const std::vector<std::string> args(argv + 1, argv + argc);
  const std::string text = contentOf(args.at(1));
  const std::string second = contentOf(args.at(2));
  std::vector<double> times(15);
  for (double& time : times) {
    const auto start = std::chrono::steady_clock::now();
    runJob(args.at(0), text, second);
    time = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
  }
  std::sort(times.begin(), times.end());
  std::cout << times[times.size() / 2] << "\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 1;
}
