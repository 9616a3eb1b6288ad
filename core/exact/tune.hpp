#pragma once
#include <cstdio>
#include <cstdlib>
#ifdef TWOSTAGE_TUNE
#define TUNE(name, value)                                                \
  ([] {                                                                  \
    static const double v = getenv(name) ? atof(getenv(name)) : (value); \
    return v;                                                            \
  }())
#else
#define TUNE(name, value) (static_cast<double>(value))
#endif
inline long g_iters = 0, g_rounds = 0, g_evals = 0, g_packs = 0;
