// Catch2 2 has no main of its own.
#define CATCH_CONFIG_MAIN
#include "support/catch.hpp"
