// The JSON form of stages and their working. The types are in ../types/working.ts.

#include <cfglab/transform/steps.hpp>

#include "values.hpp"

namespace cfglab::wasm {

void put(Reply& reply, std::monostate /*none*/) { reply.literal("null"); }

void put(Reply& reply, const StartWorking& working) { reply.object("usedIn", working.usedIn); }

void put(Reply& reply, const EmptyWorking::Variant& variant) {
  reply.object("omitted", variant.omitted, "rule", variant.rule);
}

void put(Reply& reply, const EmptyWorking::Row& row) { reply.object("rule", row.rule, "variants", row.variants); }

void put(Reply& reply, const EmptyWorking& working) {
  reply.object("rounds", working.nullable.rounds, "rows", working.rows, "emptyWord",
               spelled(working.emptyWord, {"absent", "kept", "kept-by-new-start", "dropped"}));
}

void put(Reply& reply, const UnitWorking::Row& row) {
  const UnitPair& pair = row.pair;
  reply.object("from", variableName(pair.from), "to", variableName(pair.to), "round", pair.round, "previous",
               pair.previous, "rule", pair.rule, "rules", row.rules);
}

void put(Reply& reply, const UnitWorking& working) { reply.object("rows", working.rows, "graph", working.graph); }

void put(Reply& reply, const GeneratingWorking::Row& row) {
  reply.object("rule", row.rule, "blame", variableName(row.blame));
}

void put(Reply& reply, const GeneratingWorking& working) {
  reply.object("rounds", working.generating.rounds, "excluded", Variables{working.excluded}, "dropped",
               working.dropped);
}

void put(Reply& reply, const ReachableWorking& working) {
  reply.object("rounds", working.reachable.rounds, "excluded", Variables{working.excluded}, "graph", working.graph);
}

void put(Reply& reply, const TerminalsWorking& working) { reply.object("rules", working.rules); }

void put(Reply& reply, const CascadeWorking::Row& row) {
  reply.object("replaced", row.replaced, "firsts", row.firsts, "links", row.links, "shared", row.shared);
}

void put(Reply& reply, const CascadeWorking& working) { reply.object("rows", working.rows); }

void put(Reply& reply, const Origin& origin) {
  const std::string_view reason = spelled(origin.reason, {"kept", "new-start", "empty-word", "variant", "unit-pair",
                                                          "renamed", "terminal", "cascade-top", "cascade-link"});
  reply.object("reason", reason, "from", origin.from, "row", origin.row);
}

void put(Reply& reply, const Stage& stage) {
  reply.nameAfter(stage.grammar);
  const auto working = [&] { std::visit([&](const auto& recorded) { put(reply, recorded); }, stage.working); };
  reply.object("step", stepInfo(stage.step).name, "grammar", stage.grammar, "origins", stage.origins, "removed",
               stage.removed, "working", working);
}

}  // namespace cfglab::wasm
