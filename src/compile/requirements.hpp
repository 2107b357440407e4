// requirements.hpp: what a clause asks of its arguments before it does anything that can be seen.
//
// These come from the head and from the tests that open the body. Clause selection uses them to
// pass over clauses that must fail, and to see that one must reach its cut.
#pragma once

#include <vector>

#include "compile/variables.hpp"

namespace hornet::detail {

// An argument, or one of the arguments of that.
struct Subject {
  static constexpr Word whole = ~Word{0};

  Word argument = 0;
  Word part = whole;

  bool operator==(const Subject&) const = default;
};

struct Requirement {
  enum class Kind : std::uint8_t {
    key,    // if bound, the subject has `key`
    type,   // the subject has one of the types in `set`
    order,  // the subject compares as one of `set` with `other`, or else with the integer in `key`
    same,   // the subject unifies with `other`
  };

  Kind kind;
  Subject subject;
  Key key = no_key;
  Word set = 0;
  std::optional<Subject> other{};
  bool untouched = false;  // only the requirements before it can bind an unbound subject

  [[nodiscard]] bool may_bind() const { return kind == Kind::key || kind == Kind::same; }
};

struct Requirements {
  std::vector<Requirement> list;  // in the order in which the clause meets them
  std::size_t from_head = 0;      // so many of them
  bool cuts = false;              // a cut follows them
  bool complete = true;           // nothing else before that can fail
};

Requirements requirements_of(const NormalClause& clause, std::size_t variable_count);

}  // namespace hornet::detail
