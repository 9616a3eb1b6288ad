// Solves a study's instances with each of its changes in turn, and prints what the change costs:
//
//   twostage_ablation STUDY [FIRST_SEED LAST_SEED [CHANGES [KINDS]]]
//
// The last two are patterns, which keep the lines and the columns whose names match. It fails if a
// change alters an optimum.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <map>
#include <regex>
#include <stdexcept>

#include "study.hpp"

namespace twostage::ablation {
namespace {

std::map<std::string, Study (*)()>& studies() {
  static std::map<std::string, Study (*)()> all;
  return all;
}

struct Run {
  double seconds;  ///< Of the processor.
  double value;
  double gap;
  bool proven;
};

Run run(const Instance& instance, const Risk& risk, double work, const Tuning& tuning) {
  SolveOptions options;
  options.risk = risk;
  internal::Steering steering;
  steering.search = tuning.search;
  steering.methods = &tuning;
  const std::clock_t start = std::clock();
  const Result result = internal::solve_exact(instance, options, {work}, steering);
  return {static_cast<double>(std::clock() - start + 1) / CLOCKS_PER_SEC, result.objective,
          std::abs(result.bound.value_or(NAN) - result.objective),
          result.status == Status::optimal};
}

/// Geometric means of a change's runs over the usual ones.
class Comparison {
 public:
  void add(const Run& usual, const Run& changed) {
    if (!usual.proven && !changed.proven) {
      log_gaps_ += std::log(changed.gap / usual.gap);
      ++open_;
      return;
    }
    if (usual.proven && changed.proven &&
        std::abs(usual.value - changed.value) > 2e-9 * std::abs(usual.value)) {
      throw std::logic_error("A change of settings altered an optimum.");
    }
    log_times_ += std::log(changed.seconds / usual.seconds);
    ++timed_;
    proofs_ += static_cast<int>(changed.proven) - static_cast<int>(usual.proven);
  }

  /// The time, the proofs won or lost, and the gap where neither run has a proof.
  void print() const {
    if (timed_ > 0) std::printf(" %.2f", std::exp(log_times_ / timed_));
    if (proofs_ != 0) std::printf(" (%+d)", proofs_);
    if (open_ > 0) std::printf("%s gap %.2f", timed_ > 0 ? "," : "", std::exp(log_gaps_ / open_));
    std::printf(" |");
  }

 private:
  double log_times_ = 0;
  double log_gaps_ = 0;
  int timed_ = 0;
  int open_ = 0;
  int proofs_ = 0;
};

/// By change. An instance's runs follow each other, so that they meet the same load.
std::vector<Comparison> compare(const Study& study, const Kind& kind, int first, int last) {
  std::vector<Comparison> comparisons(study.changes.size());
  for (const Row& row : kind.rows) {
    for (int seed = first; seed <= last; ++seed) {
      const Instance instance = row.draw(seed);
      // The first run pays for growing the heap.
      run(instance, row.risk, std::min(study.work, 0.5), {});
      const Run usual = run(instance, row.risk, study.work, {});
      std::fprintf(stderr, "%s, seed %d: %.3f s%s\n", kind.name.c_str(), seed, usual.seconds,
                   usual.proven ? "" : ", unproven");
      for (std::size_t at = 0; at < comparisons.size(); ++at) {
        Tuning tuning;
        study.changes[at].apply(tuning);
        comparisons[at].add(usual, run(instance, row.risk, study.work, tuning));
      }
    }
  }
  return comparisons;
}

template <class Named>
void keep_matching(std::vector<Named>& list, const char* pattern) {
  const std::regex wanted(pattern);
  const auto unwanted = [&](const Named& one) { return !std::regex_search(one.name, wanted); };
  list.erase(std::remove_if(list.begin(), list.end(), unwanted), list.end());
}

void print_table(const Study& study, int first, int last) {
  std::vector<std::vector<Comparison>> columns;
  std::string heading = "| Without |";
  std::string rule = "|---|";
  for (const Kind& kind : study.kinds) {
    columns.push_back(compare(study, kind, first, last));
    heading.append(" ").append(kind.name).append(" |");
    rule += "---|";
  }
  std::printf("%s\n%s\n", heading.c_str(), rule.c_str());
  for (std::size_t at = 0; at < study.changes.size(); ++at) {
    std::printf("| %s |", study.changes[at].name.c_str());
    for (const auto& column : columns) column[at].print();
    std::printf("\n");
  }
}

}  // namespace

Row drawn(Family family, int size, int scenarios,
          const std::function<void(GenerateOptions&)>& more) {
  return {[=](std::uint64_t seed) {
    GenerateOptions options;
    options.family = family;
    options.size = size;
    options.seed = seed;
    if (scenarios > 0) options.scenarios = scenarios;
    if (more) more(options);
    return generate(options).instance;
  }};
}

bool add_study(const char* name, Study (*make)()) noexcept {
  studies()[name] = make;
  return true;
}

}  // namespace twostage::ablation

int main(int count, char** words) {
  using namespace twostage::ablation;
  if (count < 2 || count == 3 || studies().count(words[1]) == 0) {
    std::fprintf(stderr,
                 "twostage_ablation STUDY [FIRST_SEED LAST_SEED [CHANGES [KINDS]]]\nStudies:");
    for (const auto& [name, make] : studies()) std::fprintf(stderr, " %s", name.c_str());
    std::fprintf(stderr, "\n");
    return 2;
  }
  Study study = studies()[words[1]]();
  if (count > 4) keep_matching(study.changes, words[4]);
  if (count > 5) keep_matching(study.kinds, words[5]);
  print_table(study, count > 2 ? std::stoi(words[2]) : 4, count > 2 ? std::stoi(words[3]) : 7);
}
