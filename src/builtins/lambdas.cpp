// lambdas.cpp: the copy that library(yall) makes for each call of a lambda.
//
// Unlike copy_term/2 it keeps every subterm that holds no renamed variable, and does not look deep
// into what the lambda shares. So a call costs the same however large the shared data is, and
// setarg/3 in the lambda reaches the caller's terms.
#include <algorithm>

#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

class LambdaCopier {
 public:
  explicit LambdaCopier(Heap& heap) : heap_(heap), block_(heap.top), copies_(heap.marks) {}

  // Only the top of a value is searched: enough for the variables of {X-Y} or {[X,Y]}.
  void share(Term value) {
    constexpr std::size_t searched_nodes = 16;
    std::size_t next = shared_.size();
    const std::size_t end = next + searched_nodes;
    for (shared_.push_back(value); next < shared_.size(); ++next) {
      const Term node = shared_[next];
      if (!node.is_compound()) continue;
      copies_.link(node, node);
      for (std::size_t at = 0; at < node.arity() && shared_.size() < end; ++at) {
        if (!node.arg(at).is_atomic()) shared_.push_back(node.arg(at));
      }
    }
  }

  Term copy(Term term) {
    Term* const root = heap_.allocate(1);
    visit(term, root);
    while (!open_.empty()) {
      Node& node = open_.items().back();
      const std::span<Term> arguments = node.home->args();
      if (node.next == arguments.size()) {
        close(open_.pop());
      } else {
        const std::size_t at = node.next++;
        visit(node.original.arg(at), &arguments[at]);
      }
    }
    return *root;
  }

 private:
  struct Node {
    Term original;
    Term* home;  // holds the copy
    std::size_t next;
  };

  [[nodiscard]] bool is_new(Term term) const {
    return term.is_pointer() && term.address() >= block_;
  }

  void visit(Term term, Term* home) {
    *home = term;
    if (term.is_variable()) {
      if (is_new(term) || std::ranges::find(shared_, term) != shared_.end()) return;
      *home = Term::reference(home);
      renamed_.bind(term, *home);
    } else if (term.is_compound()) {
      if (copies_.get(term) != 0) {
        *home = copies_.linked(term);
        return;
      }
      Term* const cells = heap_.allocate(term.is_list_cell() ? 2 : term.arity() + 1);
      *cells = *term.address();
      *home = Term::pointer(term.tag(), cells);
      copies_.link(term, *home);
      open_.push({term, home, 0});
    }
  }

  // A copy with nothing new in it is the last thing on the heap, and nothing else points to it.
  void close(const Node& node) {
    if (std::ranges::any_of(node.home->args(), [&](Term term) { return is_new(term); })) return;
    heap_.top = node.home->address();
    *node.home = node.original;
    copies_.link(node.original, node.original);
  }

  Heap& heap_;
  Term* block_;
  NodeMarks::Scope copies_;
  TemporaryBindings renamed_;
  std::vector<Term> shared_;
  WorkStack<Node> open_;
};

Term copy_sharing(Heap& heap, Term shared, Term lambda) {
  constexpr std::size_t most_shared_values = 1000;  // ends the loop on a cyclic conjunction
  LambdaCopier copier(heap);
  for (std::size_t count = 0; shared.is(atom::comma, 2) && count < most_shared_values; ++count) {
    copier.share(shared.arg(0));
    shared = shared.arg(1);
  }
  if (!shared.is_atomic()) copier.share(shared);
  return copier.copy(lambda);
}

// '$copy_lambda'(@Shared, @Lambda, -Copy): Shared is a conjunction of values. Attributes of the
// renamed variables are dropped.
bool copy_lambda(Args args) { return args.unify(2, copy_sharing(args.heap(), args[0], args[1])); }

}  // namespace

void define_lambda_builtins(Machine& machine) {
  define_builtins(machine, {{"$copy_lambda", 3, copy_lambda}});
}

}  // namespace hornet::detail
