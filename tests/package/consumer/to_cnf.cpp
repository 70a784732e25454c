#include <cfglab/notation/read.hpp>
#include <cfglab/notation/write.hpp>
#include <cfglab/transform/transform.hpp>
#include <cstdio>

int main() {
  const auto grammar = cfglab::read("S -> aSb | ab").grammar;
  std::puts(cfglab::write(cfglab::transform(grammar).grammar).c_str());
}
