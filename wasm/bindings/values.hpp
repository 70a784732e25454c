#pragma once

// The JSON form of the values that several methods return. The types are in ../types.

#include <cfglab/analysis/closures.hpp>
#include <cfglab/analysis/graph.hpp>
#include <cfglab/grammar/error.hpp>
#include <cfglab/transform/stage.hpp>

#include "reply.hpp"

namespace cfglab::wasm {

void put(Reply& reply, const Diagnostic& diagnostic);
void put(Reply& reply, const Admission& admission);
void put(Reply& reply, const VariableGraph& graph);
void put(Reply& reply, const Stage& stage);

}  // namespace cfglab::wasm
