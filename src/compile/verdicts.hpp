// verdicts.hpp: what an answer to a question about the arguments says of a clause's requirements.
//
// A verdict is given only where it is certain; clause selection acts on it without checking again.
#pragma once

#include <functional>
#include <optional>

#include "compile/requirements.hpp"

namespace hornet::detail {

// Whether a requirement holds, given the answer to a question; empty if that does not say.
using Verdict = std::optional<bool>;
using Answer = std::function<Verdict(const Requirement&)>;

// The set of types that a term with this key may have.
Word type_of(Key key);

// The subject has one of these types.
Answer has_type(Subject subject, Word set);

// With no_key: it is bound, to none of the keys that the clauses ask for.
Answer has_key(Subject subject, Key key);

// The question's two sides are small integers in this order.
Answer has_order(const Requirement& question, Word order);

// The question's two sides are the same constant, or do not unify.
Answer are_same(const Requirement& question, bool same);

Verdict nothing_new(const Requirement& requirement);

}  // namespace hornet::detail
