#pragma once

#include <cfglab/transform/steps.hpp>
#include <cfglab/transform/transform.hpp>

namespace cfglab {

/// Runs the steps of one transformation, and keeps its stages and notes.
class Pipeline {
 public:
  Pipeline(const Grammar& input, const TransformOptions& options, bool recording);

  /// Runs the options' steps, or else the route to their target.
  Transformation run() &&;

 private:
  void reachTarget();
  /// A route that is `flexible` may be changed to avoid exponential growth.
  void follow(std::vector<Step> route, bool flexible);
  void apply(Step step, bool onlyUseful = false);
  void noteRoute(std::string message);

  const TransformOptions& options_;
  Budget budget_;
  StepContext context_;
  Transformation result_;
  double recordedSize_ = 0;
};

}  // namespace cfglab
