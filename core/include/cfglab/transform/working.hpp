#pragma once

// What each step records beside its grammar. "Old" rules are those of the grammar before the step, "new" after.

#include <cfglab/analysis/closures.hpp>
#include <cfglab/analysis/graph.hpp>
#include <cfglab/analysis/unit_pairs.hpp>
#include <variant>
#include <vector>

namespace cfglab {

struct StartWorking {
  RuleId usedIn;  ///< An old rule with the old start symbol in its body, or kNone.
};

enum class EmptyWordFate : std::uint8_t { Absent, Kept, KeptByNewStart, Dropped };

struct EmptyWorking {
  struct Variant {
    std::vector<std::uint32_t> omitted;  ///< Places in the old body.
    RuleId rule;                         ///< New; kNone where nothing is left.
  };
  struct Row {
    RuleId rule;  ///< Old, with a nullable variable in its body.
    std::vector<Variant> variants;
  };
  Closure nullable;
  std::vector<Row> rows;
  EmptyWordFate emptyWord = EmptyWordFate::Absent;
};

struct UnitWorking {
  struct Row {
    UnitPair pair;              ///< Here `previous` is a row.
    std::vector<RuleId> rules;  ///< New: those that it contributes.
  };
  std::vector<Row> rows;
  VariableGraph graph;
};

struct GeneratingWorking {
  struct Row {
    RuleId rule;       ///< Old.
    VariableId blame;  ///< A variable of its body that derives no word; failing that, the start symbol.
  };
  Closure generating;
  std::vector<VariableId> excluded;
  std::vector<Row> dropped;
};

struct ReachableWorking {
  Closure reachable;
  std::vector<VariableId> excluded;
  VariableGraph graph;
};

struct TerminalsWorking {
  std::vector<RuleId> rules;  ///< New: one from each new variable to its terminal.
};

struct CascadeWorking {
  /// One for each distinct long body.
  struct Row {
    std::vector<RuleId> replaced;  ///< Old: the rules with this body.
    std::vector<RuleId> firsts;    ///< New: the first link for each of them.
    std::vector<RuleId> links;     ///< New: the other links, from the top down.
    std::uint32_t shared;          ///< How many of the last links an earlier cascade made.
  };
  std::vector<Row> rows;
};

/// std::monostate with working off.
using Working = std::variant<std::monostate, StartWorking, EmptyWorking, UnitWorking, GeneratingWorking,
                             ReachableWorking, TerminalsWorking, CascadeWorking>;

}  // namespace cfglab
