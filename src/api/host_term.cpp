#include "api/host_term.hpp"

#include <gmpxx.h>

#include <unordered_map>

#include "term/big_integer.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

using Kind = HostTerm::Kind;

HostTerm leaf_to_host(Heap& heap, Term leaf) {
  if (leaf.is_variable()) return HostTerm::variable();
  if (leaf.is_small()) return leaf.small_value();
  if (leaf.is_float()) return leaf.float_value();
  if (leaf.is_big()) return HostTerm::integer(mpz_class(IntegerView(leaf).get()).get_str());
  return HostNode::wrap(leaf.is_atom() ? HostNode(Kind::atom, heap.text(leaf.atom()))
                                       : HostNode(Kind::string, leaf.bytes()));
}

// A compound gets fresh variables for arguments.
Term node_from_host(Heap& heap, const HostNode& node) {
  switch (node.kind) {
    case Kind::variable: return heap.variable();
    case Kind::real: return heap.real(std::bit_cast<double>(node.bits));
    case Kind::string: return heap.string(node.text);
    case Kind::integer:
      return node.text.empty() ? heap.integer(node.bits)
                               : integer_term(heap, mpz_class(node.text, 10).get_mpz_t());
    default:
      if (node.arguments.size() > max_arity) throw representation_error("max_arity");
      return heap.compound(Functor(heap.atom(node.text), node.arguments.size()));
  }
}

}  // namespace

// Holding on to a dying node's arguments keeps its own destructor from going any deeper.
HostNode::~HostNode() {
  std::vector<HostTerm> pending = std::move(arguments);
  while (!pending.empty()) {
    const HostTerm last = std::move(pending.back());
    pending.pop_back();
    if (is_shared(last)) continue;
    pending.insert(pending.end(), of(last).arguments.begin(), of(last).arguments.end());
  }
}

HostTerm to_host(Heap& heap, Term term) {
  if (is_cyclic(heap, term)) throw representation_error("acyclic_term");
  struct Open {
    Term compound;
    HostNode node;
  };
  std::unordered_map<std::uint64_t, HostTerm> converted;
  std::vector<Open> open;
  for (term = term.deref();;) {
    auto known = converted.find(term.bits());
    if (known == converted.end() && term.is_compound()) {
      open.push_back({term, HostNode(Kind::compound, heap.text(term.name()))});
      term = term.arg(0);
      continue;
    }
    if (known == converted.end()) {
      known = converted.emplace(term.bits(), leaf_to_host(heap, term)).first;
    }
    if (open.empty()) return known->second;
    auto& [compound, node] = open.back();
    node.arguments.push_back(known->second);
    if (node.arguments.size() < compound.arity()) {
      term = compound.arg(node.arguments.size());
    } else {
      term = compound;
      converted.emplace(term.bits(), HostNode::wrap(std::move(node)));
      open.pop_back();
    }
  }
}

Term from_host(Heap& heap, const HostTerm& term) {
  Term result = atom::nil;
  std::unordered_map<const HostNode*, Term> shared;
  std::vector<std::pair<const HostTerm*, Term*>> pending{{&term, &result}};
  while (!pending.empty()) {
    const auto [source, cell] = pending.back();
    pending.pop_back();
    const HostNode& node = HostNode::of(*source);
    if (const auto known = shared.find(&node); known != shared.end()) {
      *cell = known->second;
      continue;
    }
    *cell = node_from_host(heap, node);
    if (HostNode::is_shared(*source)) shared.emplace(&node, *cell);
    for (std::size_t at = node.arguments.size(); at-- > 0;) {
      pending.emplace_back(&node.arguments[at], &cell->args()[at]);
    }
  }
  return result;
}

}  // namespace hornet::detail
