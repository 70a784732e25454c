// The whole boundary is one function: values in, values out, and a failure as a field.

#include <emscripten/bind.h>

#include <array>
#include <cfglab/grammar/choice.hpp>
#include <cfglab/grammar/message.hpp>
#include <new>

#include "methods.hpp"
#include "values.hpp"

namespace cfglab::wasm {
namespace {

struct Method {
  std::string_view name;
  void (*run)(const Request&, Reply&);
};

constexpr std::array kMethods{
    Method{"read", readMethod},
    Method{"decode", decodeMethod},
    Method{"reclassify", reclassifyMethod},
    Method{"write", writeMethod},
    Method{"analyze", analyzeMethod},
    Method{"conventions", conventionsMethod},
    Method{"transform", transformMethod},
    Method{"members", membersMethod},
    Method{"cyk", cykMethod},
    Method{"words", wordsMethod},
    Method{"wordCounts", wordCountsMethod},
    Method{"ambiguity", ambiguityMethod},
    Method{"compare", compareMethod},
    Method{"check", checkMethod},
    Method{"checkStep", checkStepMethod},
    Method{"exercise", exerciseMethod},
};

emscripten::val failure(const Error& error) {
  Reply reply;
  reply.object("error", [&] {
    reply.object("code", spelled(error.code(), {"syntax", "option", "limit"}), "message", error.what(), "diagnostics",
                 error.diagnostics());
  });
  return reply.release();
}

emscripten::val call(const std::string& method, emscripten::val sources, emscripten::val options) {
  try {
    const Request request(std::move(sources), std::move(options));
    Reply reply;
    reply.object("value", [&] { chooseRow("method", method, kMethods).run(request, reply); });
    return reply.release();
  } catch (const Error& error) {
    return failure(error);
  } catch (const std::bad_alloc&) {
    return failure(
        {ErrorCode::Limit,
         concat({"The job “", method, "” would pass the limit of 1 GB of engine memory. Try a smaller grammar."})});
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(cfglab) { emscripten::function("call", &call); }

}  // namespace cfglab::wasm
