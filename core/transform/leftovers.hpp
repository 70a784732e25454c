#pragma once

#include <cfglab/transform/transform.hpp>

namespace cfglab {

/// Follows a list of steps, to tell which of them undid the work of an earlier one.
class LeftoverWatch {
 public:
  LeftoverWatch(const std::vector<Step>& steps, std::string_view emptyMark);

  /// Takes the grammar after each step in turn. O(size).
  void observe(Step step, const Grammar& grammar);
  /// Adds a note for each kind of rule that a step removed and the result has all the same.
  void report(Transformation& result) const;

 private:
  struct Watched {
    std::optional<Step> cleanedBy;
    std::optional<Step> spoiledBy;
  };
  const std::vector<Step>& steps_;
  std::string_view emptyMark_;
  std::vector<Watched> watched_;
};

}  // namespace cfglab
