#pragma once

#include <cfglab/transform/stage.hpp>
#include <span>
#include <string_view>

namespace cfglab {

/// How a course reaches the normal forms.
struct Convention {
  std::string_view name;
  std::span<const Step> toCnf;
  bool keepsEmptyWord = true;
  bool primedStart = false;
  bool allowsStartInBody = true;
  bool allowsUseless = false;
  Step greibach = Step::Greibach;
  std::string_view emptyMark = "ε";
};

/// The standard convention comes first.
std::span<const Convention> conventionTable();
/// Throws an Option error that lists the names.
const Convention& conventionNamed(std::string_view name);

}  // namespace cfglab
