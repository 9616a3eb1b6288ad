#pragma once

#include <functional>
#include <string>
#include <vector>

#include "exact/exact.hpp"
#include "problems/settings.hpp"
#include "twostage/generate.hpp"

namespace twostage::ablation {

/// An instance for each seed.
struct Row {
  std::function<Instance(std::uint64_t seed)> draw;
  Risk risk{};
};

/// `scenarios` is 0 for the family's default. `more` sets any other option.
Row drawn(Family family, int size, int scenarios,
          const std::function<void(GenerateOptions&)>& more = {});

/// A column of the table.
struct Kind {
  std::string name;
  std::vector<Row> rows;
};

struct Tuning : internal::MethodSettings {
  internal::SearchSettings search;
};

/// A line of the table: the settings with one thing changed.
struct Change {
  std::string name;
  std::function<void(Tuning&)> apply;
};

struct Study {
  double work = 1;  ///< Each solve's SearchLimits::work.
  std::vector<Kind> kinds;
  std::vector<Change> changes;
};

/// Each other file of this folder adds its study as the program starts. Returns true.
bool add_study(const char* name, Study (*make)()) noexcept;

}  // namespace twostage::ablation
