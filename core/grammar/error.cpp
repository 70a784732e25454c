#include <cfglab/grammar/error.hpp>

namespace cfglab {

Error::Error(ErrorCode code, const std::string& message, std::vector<Diagnostic> diagnostics)
    : std::runtime_error(message), code_(code), diagnostics_(std::move(diagnostics)) {}

}  // namespace cfglab
