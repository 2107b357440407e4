// lint.cpp: finds the rules that deserve a closer look after a load.
//
// This runs on every consult, so it only sifts, and a clean program loads no Prolog for it. It may
// pass on an innocent rule, but should not miss one that stdlib/diagnostics/lint.pl would report.
#include <algorithm>
#include <map>
#include <set>

#include "builtins/embedded.hpp"
#include "builtins/registry.hpp"
#include "machine/machine.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

bool is_one_of(Term term, std::initializer_list<Atom> operators) {
  return term.is_structure() && term.arity() == 2 &&
         std::ranges::find(operators, term.name()) != operators.end();
}

bool is_operation(Term term) {
  return is_one_of(
      term, {atom::plus, atom::minus, atom::star, atom::slash, atom::slash_slash, atom::mod});
}

bool is_step(Term cell) {
  const Term term = cell.deref();
  return is_one_of(term, {atom::plus, atom::minus}) && term.arg(0).is_variable() &&
         term.arg(1).is_number();
}

bool is_connective(Term goal) {
  return is_one_of(goal, {atom::comma, atom::semicolon, atom::arrow, atom::soft_arrow}) ||
         goal.is(atom::negation, 1);
}

bool is_arithmetic(Term goal) {
  return is_one_of(goal, {atom::is, atom::less, atom::greater, atom::less_equal,
                          atom::greater_equal, atom::number_equal, atom::number_unequal});
}

std::vector<Clause*> rules_of(const Database& database, const std::vector<Term>& files) {
  std::vector<Clause*> rules;
  for (const Module& module : database.modules()) {
    if (module.library) continue;
    for (Predicate* predicate : module.predicates) {
      predicate->clauses.for_each_linked([&](Clause& clause) {
        if (clause.form == ClauseForm::fact || clause.erased()) return;
        if (std::ranges::find(files, Term(clause.owner)) != files.end()) rules.push_back(&clause);
      });
    }
  }
  std::ranges::sort(rules, {}, &Clause::birth);
  return rules;
}

class Sieve {
 public:
  explicit Sieve(Machine& machine) : heap_(machine.heap), database_(machine.database) {
    for (const Module& module : database_.modules()) {
      if (module.library) continue;
      for (const Predicate* predicate : module.predicates) {
        if (predicate->wrapper != nullptr && predicate->clauses.size() == 0)
          empty_tables_.insert(predicate->functor.name());
      }
    }
  }

  std::vector<Clause*> suspects(const std::vector<Clause*>& rules) {
    std::vector<Clause*> found;
    for (Clause* rule : rules) {
      const HeapMark mark(heap_);
      const Term term = instantiate(heap_, rule->cells());
      const Predicate& owner = *rule->predicate;
      const bool is_odd =
          has_odd_goal(owner, term.arg(1)) || empty_tables_.contains(owner.functor.name());
      if (closes_left_cycle(owner, term.arg(0), term.arg(1)) || is_odd) found.push_back(rule);
    }
    return found;
  }

 private:
  struct Call {
    Atom module;
    Term goal;
    std::size_t extra_arguments = 0;
  };

  // Whether the first goal may match the head again, at once or through earlier rules.
  bool closes_left_cycle(const Predicate& owner, Term head, Term goal) {
    while (goal.is(atom::comma, 2)) goal = goal.arg(0);
    if (!goal.is_callable()) return false;
    const bool is_direct = goal.functor() == owner.functor;
    for (std::size_t at = 0; at < head.arity(); ++at) {
      if (!head.arg(at).is_variable() && (!is_direct || goal.arg(at).is_variable())) return false;
    }
    if (is_direct) return true;
    const Predicate* callee = database_.find(owner.module.name, goal.functor());
    if (callee == nullptr) return false;
    const bool is_new = first_calls_[&owner].insert(callee).second;
    return is_new && leads_to(callee, &owner, 2);
  }

  bool leads_to(const Predicate* from, const Predicate* to, int steps) {
    const auto& next = first_calls_[from];
    return next.contains(to) || (steps > 1 && std::ranges::any_of(next, [&](const Predicate* via) {
                                   return leads_to(via, to, steps - 1);
                                 }));
  }

  // An undefined call, a recursive one on N - 1, or `=` with an operation in a body that deals in
  // numbers.
  bool has_odd_goal(const Predicate& owner, Term body) {
    bool has_equation = false;
    bool has_number = false;
    WorkStack<Call> pending;
    for (pending.push({owner.module.name, body}); !pending.empty();) {
      const Call call = pending.pop();
      const auto [module, goal] = strip_module(call.module, call.goal);
      if (!goal.is_callable() || goal.is(atom::colon, 2)) continue;
      if (is_connective(goal)) {
        for (const Term part : goal.args()) pending.push({module, part});
      } else if (goal.is(atom::catch_, 3)) {
        pending.push({module, goal.arg(0)});
        pending.push({module, goal.arg(2)});
      } else if (goal.is(atom::shift_right, 2)) {
        const Term parameters = goal.arg(0).is(atom::slash, 2) ? goal.arg(0).arg(1) : goal.arg(0);
        const std::size_t taken = std::min(skip_list(parameters).length, call.extra_arguments);
        pending.push({module, goal.arg(1), call.extra_arguments - taken});
      } else if (goal.is(owner.functor) && std::ranges::any_of(goal.args(), is_step)) {
        return true;
      } else if (goal.is(atom::equals, 2)) {
        const Term value = goal.arg(goal.arg(0).is_variable() ? 1 : 0);
        has_equation |= is_operation(value);
        has_number |= is_operation(value) && value.arg(1).is_number();
      } else if (is_arithmetic(goal) || goal.is(atom::integer, 1) || goal.is(atom::number, 1)) {
        has_number = true;
      } else if (!follow({module, goal, call.extra_arguments}, pending)) {
        return true;
      }
    }
    return has_equation && has_number;
  }

  // Queues the goals among the arguments. Returns whether the predicate is defined.
  bool follow(const Call& call, WorkStack<Call>& pending) {
    const Term goal = call.goal;
    const Functor functor(goal.name(), goal.arity() + call.extra_arguments);
    const Predicate* callee = database_.resolve(call.module, functor, may_take_goals(goal));
    if (callee == nullptr) return is_control_construct(functor) || is_exported(functor);
    if (!callee->meta_declaration) return true;
    const Term modes = callee->meta_declaration->get();
    for (std::size_t at = 0; at < goal.arity(); ++at) {
      const Term mode = modes.arg(at);
      Term argument = goal.arg(at);
      while (mode == atom::caret && argument.is(atom::caret, 2)) argument = argument.arg(1);
      if (mode.is_small()) pending.push({call.module, argument, to_natural(heap_, mode)});
      if (mode == atom::caret) pending.push({call.module, argument});
      if (mode == atom::slash_slash) pending.push({call.module, argument, 2});
    }
    return true;
  }

  // Only then is it worth loading a library to see its declaration.
  static bool may_take_goals(Term goal) {
    return goal.is_compound() && std::ranges::any_of(goal.args(), [](Term cell) {
             const Term argument = cell.deref();
             return argument.is_structure() || (argument.is_atom() && argument != atom::nil);
           });
  }

  [[nodiscard]] bool is_exported(Functor functor) const {
    return find_export(heap_.text(functor.name()), functor.arity()) != nullptr;
  }

  Heap& heap_;
  Database& database_;
  std::map<const Predicate*, std::set<const Predicate*>> first_calls_;
  std::set<Atom> empty_tables_;  // the names of tabled predicates with no clause
};

Term references(Args args, const std::vector<Clause*>& clauses) {
  std::vector<Term> items;
  items.reserve(clauses.size());
  for (Clause* clause : clauses) items.push_back(args.machine().database.reference(*clause));
  return args.heap().list(items);
}

// '$lint'(+Files): warns of likely mistakes in the rules that these files have just added.
bool lint(Args args) {
  const auto suspects =
      Sieve(args.machine()).suspects(rules_of(args.machine().database, args.list(0)));
  return suspects.empty() ||
         args.continue_with(args.heap().compound("$lint_rules", {references(args, suspects)}));
}

// '$loaded_rules'(+Files, -References), in the order of loading.
bool loaded_rules(Args args) {
  return args.unify(1, references(args, rules_of(args.machine().database, args.list(0))));
}

}  // namespace

void define_lint_builtins(Machine& machine) {
  define_builtins(machine,
                  {{"$lint", 1, lint, Determinism::nondet}, {"$loaded_rules", 2, loaded_rules}});
}

}  // namespace hornet::detail
