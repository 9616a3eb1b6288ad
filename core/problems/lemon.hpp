#pragma once

// What we use of LEMON. For source files only, since the warnings stay off to the file's end.

// LEMON copies arcs that it has not set yet, and GCC reports that even from a system header.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

// Its maps call std::allocator::construct, which C++17 deprecates.
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif

#include <lemon/connectivity.h>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>
