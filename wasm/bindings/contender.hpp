#pragma once

#include "experiment/contender.hpp"
#include "marshal.hpp"

namespace twostage::bindings {

/// Throws the refusal that stands in its place, if one does.
internal::Proposal read_proposal(const val& packed);

/// The options of one of our algorithms, or `{ proposal }`, or `{ propose }`: a function from an
/// instance to a proposal, which must not throw.
internal::Contender read_contender(const val& packed);

}  // namespace twostage::bindings
