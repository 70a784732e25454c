#include "methods.hpp"
#include "values.hpp"

namespace cfglab::wasm {

void put(Reply& reply, const Note& note) {
  const std::string_view kind = spelled(
      note.kind, {"empty-language", "empty-word-kept", "empty-word-dropped", "start-in-body", "route", "no-working"});
  reply.object("kind", kind, "message", note.message);
}

void transformMethod(const Request& request, Reply& reply) {
  const TransformOptions options = request.transformOptions();
  Reading reading = request.source();
  const Transformation result = transform(reading.grammar, options);
  for (const Note& note : result.notes) reading.diagnostics.push_back({Severity::Note, note.message});
  reply.object("grammar", result.grammar, "stages", result.stages, "notes", result.notes, "diagnostics",
               reading.diagnostics);
}

}  // namespace cfglab::wasm
