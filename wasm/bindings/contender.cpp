#include "contender.hpp"

#include "relax/relax.hpp"
#include "worst_case/worst_case.hpp"

// A caller's own algorithm, the search for its worst case, and the relaxation.
namespace twostage::bindings {
namespace {

val write_instance(const InstanceData& data) { return write_generated(internal::present(data)); }

val write_specimen(const internal::Specimen& specimen) {
  return object_of({{"instance", write_instance(specimen.data)}, {"ratio", val(specimen.ratio)}});
}

val score_packed(const val& packed, const val& proposal, const val& risk) {
  return guarded([&] {
    const Instance instance = read_instance(packed);
    return write_result(instance, score(instance, read_proposal(proposal), read_risk(risk)));
  });
}

val relax_packed(const val& packed) {
  return guarded([&] {
    const internal::RelaxedPlan plan = internal::relax(read_instance(packed));
    return object_of({{"bound", val(plan.bound)}, {"first", plain_array(plan.first)}});
  });
}

val worst_case_packed(const val& contender, const val& options) {
  return guarded([&] {
    internal::WorstCaseOptions read;
    read.problem = static_cast<Problem>(read_optional<int>(options["problem"]).value_or(0));
    read.scenarios = read_optional<int>(options["scenarios"]).value_or(read.scenarios);
    read.size = read_optional<int>(options["size"]);
    read.seed = read_seed(options["seed"]);
    read.tries = read_optional<int>(options["tries"]).value_or(read.tries);
    read.time_limit = read_optional<double>(options["timeLimit"]).value_or(read.time_limit);
    if (val report = options["onProgress"]; !report.isUndefined()) {
      read.on_progress = [report](const internal::WorstCaseProgress& progress) {
        return report(write_specimen(progress.worst), progress.tries, progress.seconds).isTrue();
      };
    }
    return write_specimen(find_worst_case(read_contender(contender), read));
  });
}

}  // namespace

internal::Proposal read_proposal(const val& packed) {
  if (const val code = packed["refusal"]; !code.isUndefined()) {
    throw Error(code.as<std::string>(), packed["message"].as<std::string>());
  }
  internal::Proposal proposal{read_numbers<int>(packed["first"]), std::nullopt};
  if (const val second = packed["second"]; !second.isUndefined()) {
    auto& stages = proposal.second.emplace();
    for (const val& edges : emscripten::vecFromJSArray<val>(second)) {
      stages.push_back(read_numbers<int>(edges));
    }
  }
  return proposal;
}

internal::Contender read_contender(const val& packed) {
  if (val proposal = packed["proposal"]; !proposal.isUndefined()) {
    return [proposal](const Instance&) { return read_proposal(proposal); };
  }
  if (val propose = packed["propose"]; !propose.isUndefined()) {
    return [propose](const Instance& instance) {
      return read_proposal(propose(write_instance(instance.data())));
    };
  }
  return read_solve_options(packed);
}

EMSCRIPTEN_BINDINGS(contender) {
  emscripten::function("score", &score_packed);
  emscripten::function("relax", &relax_packed);
  emscripten::function("worstCase", &worst_case_packed);
}

}  // namespace twostage::bindings
