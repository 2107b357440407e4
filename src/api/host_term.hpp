// host_term.hpp: what a hornet::Term is made of, and its way to and from an engine's heap.
//
// A host's term is an acyclic graph of immutable nodes. Nothing here recurses on its depth, and a
// shared node is visited once.
#pragma once

#include "hornet/hornet.hpp"
#include "term/heap.hpp"

namespace hornet::detail {

using HostTerm = hornet::Term;

struct HostNode {
  explicit HostNode(HostTerm::Kind node_kind, std::string_view node_text = {})
      : kind(node_kind), text(node_text) {}
  HostNode(HostNode&&) = default;
  ~HostNode();

  static const HostNode& of(const HostTerm& term) { return *term.node_; }
  static bool is_shared(const HostTerm& term) { return term.node_.use_count() > 1; }
  static HostTerm wrap(HostNode node) {
    return HostTerm(std::make_shared<HostNode>(std::move(node)));
  }

  HostTerm::Kind kind;
  std::int64_t bits = 0;  // of a float, or of an integer that fits
  std::string text;       // a name, a string, or the decimal digits of a larger integer
  std::vector<HostTerm> arguments;
};

// For the term error(Name(Details...), _).
inline Error standard_error(std::string_view name, std::vector<HostTerm> details,
                            const std::string& message) {
  const HostTerm formal = HostTerm::compound(name, std::move(details));
  return {HostTerm::compound("error", {formal, HostTerm::variable()}), message};
}

// Raises representation_error(acyclic_term) for a cyclic term. Attributes are left behind.
HostTerm to_host(Heap& heap, Term term);
// With fresh variables.
Term from_host(Heap& heap, const HostTerm& term);

}  // namespace hornet::detail
