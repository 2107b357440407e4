// normalise.cpp: from a stored clause to goals; see goal.hpp.
#include <algorithm>

#include "compile/body.hpp"
#include "compile/goal.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

using Kind = Goal::Kind;

// Control constructs nested deeper than this are interpreted, which bounds the compiler's
// recursion.
constexpr int deepest_nesting = 100;

// Whether the term takes more than so many cells as a tree.
bool exceeds(Term term, std::size_t most_cells) {
  WorkStack<Term> pending;
  pending.push(term);
  for (std::size_t cells = 0; !pending.empty();) {
    const Term node = pending.pop().deref();
    if (!node.is_compound()) continue;
    if ((cells += node.arity() + 1) > most_cells) return true;
    for (const Term argument : node.args()) pending.push(argument);
  }
  return false;
}

bool is_large(Term term) { return exceeds(term, 96); }

// Moves the leading tests of the body to the guard. If the condition was nothing else, the branch
// needs no choice point.
void hoist_tests(Branch& branch) {
  const auto rest =
      std::ranges::find_if(branch.body, [](const Goal& goal) { return goal.kind != Kind::test; });
  branch.guard.assign(branch.body.begin(), rest);
  branch.body.erase(branch.body.begin(), rest);
  if (branch.body.empty() || branch.body.front().kind != Kind::cut) return;
  if (branch.body.front().arguments.front() != branch.level) return;
  branch.body.erase(branch.body.begin());
  branch.level.reset();
  branch.tries = false;
}

class Normaliser {
 public:
  Normaliser(const CompileRequest& request, const ClauseSource& source, Code& code)
      : request_(request), heap_(request.heap), code_(code), form_(source.form), cells_(heap_.top) {
    clause_ = instantiate(heap_, source.cells);
    cells_end_ = heap_.top;
  }

  NormalClause run() {
    NormalClause result{.head = {}, .body = {}, .level = heap_.variable(), .cells = cells_};
    Level level{result.level};
    const Context context{request_.module, &level, 0, 0};
    const Term head = form_ == ClauseForm::fact ? clause_ : clause_.arg(0);
    if (form_ != ClauseForm::matching_rule) {
      unify_head(head, result);
    } else {
      const bool guarded = head.is(atom::comma, 2);
      match_head(guarded ? head.arg(0) : head, result, context);
      if (guarded) add_opaque(head.args()[1], context, result.body);
      add(atom::cut, context, result.body);
    }
    if (form_ != ClauseForm::fact) add(clause_.args()[1], context, result.body);
    return result;
  }

 private:
  struct Level {
    Term variable;
    bool used = false;
  };
  struct Context {
    Atom module;
    Level* level;  // what a cut goes back to
    Word place;
    int depth;
  };

  // A large term becomes a variable, which the goals added to `out` fill from a literal.
  Term shrink(Term term, Sequence& out) {
    term = term.deref();
    if (!is_large(term)) return term;
    std::vector<Term> parts = term_variables(heap_, term);
    const Term stand_in = heap_.variable();
    if (parts.empty()) return add_literal(term, stand_in, out);
    parts.push_back(term);
    const Term copy = add_literal(heap_.compound(atom::call, parts), heap_.variable(), out);
    parts.back() = stand_in;
    out.push_back({.kind = Kind::unify, .arguments = {copy, heap_.compound(atom::call, parts)}});
    return stand_in;
  }

  Term add_literal(Term term, Term variable, Sequence& out) {
    code_.literals.push_back(std::make_unique<StoredTerm>(heap_, term));
    out.push_back(
        {.kind = Kind::literal, .arguments = {variable}, .literal = code_.literals.back().get()});
    return variable;
  }

  void unify_head(Term head, NormalClause& result) {
    const auto deferred = [&](Term term) {
      if (!is_large(term)) return term;
      const Term variable = heap_.variable();
      const Term value = shrink(term, result.body);
      result.body.push_back({.kind = Kind::unify, .arguments = {variable, value}});
      return variable;
    };
    for (std::size_t at = 0; at < head.arity(); ++at) {
      Term argument = head.arg(at);
      if (is_large(argument) && argument.arity() <= 8) {
        // The outermost functor stays in the head, for indexing.
        const Term outer = heap_.compound(argument.functor());
        for (std::size_t inner = 0; inner < outer.arity(); ++inner) {
          outer.args()[inner] = deferred(argument.arg(inner));
        }
        result.head.push_back(outer);
      } else {
        result.head.push_back(deferred(argument));
      }
    }
  }

  // The head of a => rule may bind none of the caller's variables.
  void match_head(Term head, NormalClause& result, const Context& context) {
    const Term call = heap_.compound(head.functor());
    for (std::size_t at = 0; at < head.arity(); ++at) result.head.push_back(call.arg(at));
    if (is_large(head)) {
      add_system(heap_.compound("subsumes_term", {head, call}), context, result.body);
      add_system(heap_.compound(atom::equals, {head, call}), context, result.body);
      return;
    }
    std::vector<Term> seen;
    for (std::size_t at = 0; at < head.arity(); ++at) {
      match(head.arg(at), call.arg(at), seen, context, result.body);
    }
  }

  void match(Term pattern, Term value, std::vector<Term>& seen, const Context& context,
             Sequence& out) {
    if (pattern.is_variable() && std::ranges::find(seen, pattern) == seen.end()) {
      seen.push_back(value);
      *pattern.cell() = value;
    } else if (!pattern.is_compound()) {
      add_system(heap_.compound(atom::identical, {value, pattern}), context, out);
    } else {
      const Term shape = heap_.compound(pattern.functor());
      add_system(heap_.compound(atom::nonvar, {value}), context, out);
      add_system(heap_.compound(atom::equals, {value, shape}), context, out);
      for (std::size_t at = 0; at < shape.arity(); ++at) {
        match(pattern.arg(at), shape.arg(at), seen, context, out);
      }
    }
  }

  void add_system(Term goal, Context context, Sequence& out) {
    context.module = atom::system;
    add(goal, context, out);
  }

  // Takes the cell that holds the goal, to learn its place.
  void add(const Term& first_cell, Context context, Sequence& out) {
    std::vector<std::pair<const Term*, Atom>> pending{{&first_cell, context.module}};
    while (!pending.empty()) {
      const Term* cell = pending.back().first;
      context.module = pending.back().second;
      pending.pop_back();
      if (cell >= cells_ && cell < cells_end_) context.place = cell - cells_;
      const Term goal = cell->deref();
      if (goal.is(atom::comma, 2)) {
        pending.emplace_back(&goal.args()[1], context.module);
        pending.emplace_back(goal.args().data(), context.module);
      } else if (goal.is(atom::colon, 2) && goal.arg(0).is_atom()) {
        pending.emplace_back(&goal.args()[1], goal.arg(0).atom());
      } else if (goal.is_variable() || goal.is(atom::colon, 2) ||
                 goal.arity() > max_predicate_arity) {
        add_call(heap_.compound(atom::call, {goal}), context, out);
      } else if (goal != atom::true_ && !add_control(goal, context, out)) {
        add_call(goal, context, out);
      }
    }
  }

  // A cut inside goes no further than the goal.
  void add_opaque(const Term& cell, Context context, Sequence& out) {
    Level level{heap_.variable()};
    context.level = &level;
    const auto start = static_cast<std::ptrdiff_t>(out.size());
    add(cell, context, out);
    if (!level.used) return;
    out.insert(out.begin() + start, {.kind = Kind::get_choice, .arguments = {level.variable}});
  }

  void add_call(Term term, const Context& context, Sequence& out) {
    Goal goal{.kind = Kind::call_goal};
    if (term.name() != atom::call || term.arity() == 0) {
      const Linker::Callee callee = request_.linker.link(context.module, term.functor());
      const Kind kind = callee.inline_builtin && term.arity() <= 3 ? Kind::builtin : Kind::call;
      goal = inline_goal(term.functor()).value_or(Goal{.kind = kind});
      if (callee.redefined) goal.kind = Kind::call;
      goal.predicate = callee.predicate;
      goal.leaves_program = !request_.library && !callee.redefined;
    }
    for (std::size_t at = 0; at < term.arity(); ++at) {
      goal.arguments.push_back(shrink(term.arg(at), out));
    }
    // compare(Order, A, B) gives its result first.
    if (goal.kind == Kind::function && goal.op == Op::get_order) {
      if (term.arg(0).is_variable()) {
        std::rotate(goal.arguments.begin(), goal.arguments.begin() + 1, goal.arguments.end());
      } else {
        goal.kind = Kind::builtin;
      }
    }
    goal.module = context.module;
    goal.place = context.place;
    out.push_back(std::move(goal));
  }

  bool add_control(Term goal, Context context, Sequence& out) {
    if (goal == atom::cut) {
      context.level->used = true;
      out.push_back({.kind = Kind::cut, .arguments = {context.level->variable}, .op = Op::cut});
      return true;
    }
    const bool is_choice = goal.is(atom::semicolon, 2) || is_condition(goal);
    if (++context.depth > deepest_nesting) {
      if (!is_choice) return false;
      context.level->used = true;
      const Term body = to_body(heap_, goal);
      add_system(heap_.compound(atom::body, {body, context.module, context.level->variable}),
                 context, out);
      return true;
    }
    Goal choice{.kind = Kind::choice};
    if (is_choice) {
      choice.branches = branches_of(goal, context);
    } else if (!add_meta_call(goal, context, out, choice.branches)) {
      return false;
    }
    out.push_back(std::move(choice));
    return true;
  }

  static bool is_condition(Term goal) {
    return goal.is(atom::arrow, 2) || goal.is(atom::soft_arrow, 2);
  }

  static Branch failing() {
    Branch branch;
    branch.body.push_back({.kind = Kind::fail});
    return branch;
  }

  // `condition` is followed by a cut, hard or soft, of the choice point for the next branch.
  Branch committing(Sequence condition, Op cut) {
    Branch branch{
        .guard = {}, .tries = true, .level = heap_.variable(), .body = std::move(condition)};
    branch.body.push_back({.kind = Kind::cut, .arguments = {*branch.level}, .op = cut});
    hoist_tests(branch);
    return branch;
  }

  Sequence opaque(const Term& cell, const Context& context) {
    Sequence goals;
    add_opaque(cell, context, goals);
    return goals;
  }

  std::vector<Branch> branches_of(Term goal, const Context& context) {
    std::vector<Branch> branches;
    for (const Term* rest = &goal; rest != nullptr;) {
      const Term here = rest->deref();
      const bool last = !here.is(atom::semicolon, 2);
      const Term& cell = last ? *rest : here.args()[0];
      rest = last ? nullptr : &here.args()[1];
      if (const Term part = cell.deref(); is_condition(part)) {
        const Op cut = part.name() == atom::arrow ? Op::cut : Op::soft_cut;
        branches.push_back(committing(opaque(part.args()[0], context), cut));
        add(part.args()[1], context, branches.back().body);
        if (last) branches.push_back(failing());
      } else {
        branches.emplace_back().tries = !last;
        add(cell, context, branches.back().body);
        if (!last) hoist_tests(branches.back());
      }
    }
    return branches;
  }

  std::vector<Branch> negation(Sequence goals) {
    std::vector<Branch> branches{committing(std::move(goals), Op::cut), {}};
    branches.front().body.push_back({.kind = Kind::fail});
    return branches;
  }

  bool add_meta_call(Term goal, const Context& context, Sequence& out,
                     std::vector<Branch>& branches) {
    const bool negates = goal.is(atom::negation, 1) || goal.is(atom::not_, 1);
    const bool commits = goal.is(atom::once, 1) || goal.is(atom::ignore, 1);
    const bool collects = goal.is(atom::findall, 3);
    if (!is_unfolded(goal.functor())) return false;
    if (goal.name() == atom::not_equals) {
      Sequence unification;
      add_system(heap_.compound(atom::equals, goal.args()), context, unification);
      branches = negation(std::move(unification));
      return true;
    }
    const Term& inner = goal.args()[collects ? 1 : 0];
    if (!is_body(inner) || (goal.arity() == 2 && !is_body(goal.arg(1)))) return false;
    if (request_.linker.link(context.module, goal.functor()).redefined) return false;

    Sequence goals = opaque(inner, context);
    if (negates) {
      branches = negation(std::move(goals));
    } else if (commits) {
      branches = {committing(std::move(goals), Op::cut),
                  goal.name() == atom::once ? failing() : Branch{}};
    } else if (collects) {
      add_system(heap_.compound("$bag_open", {goal.arg(2)}), context, out);
      add_system(heap_.compound("$bag_add", {goal.arg(0)}), context, goals);
      goals.push_back({.kind = Kind::fail});
      branches.resize(2);
      branches[0].tries = true;
      branches[0].body = std::move(goals);
      add_system(heap_.compound("$bag_close", {goal.arg(2), atom::nil}), context, branches[1].body);
    } else {
      goals.push_back(
          {.kind = Kind::choice, .branches = negation(opaque(goal.args()[1], context))});
      branches = negation(std::move(goals));
    }
    return true;
  }

  const CompileRequest& request_;
  Heap& heap_;
  Code& code_;
  ClauseForm form_;
  const Term* cells_;
  const Term* cells_end_;
  Term clause_;
};

}  // namespace

NormalClause normalise(const CompileRequest& request, const ClauseSource& source, Code& code) {
  return Normaliser(request, source, code).run();
}

}  // namespace hornet::detail
