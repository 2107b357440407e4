// clauses.cpp: adding, erasing and freeing clauses.
#include <algorithm>
#include <new>

#include "compile/body.hpp"
#include "database/database.hpp"

namespace hornet::detail {
namespace {

// With an allowance for the allocator and for one index.
std::size_t cost(std::size_t cells) { return sizeof(Clause) + cells * sizeof(Term) + 80; }

// The generations at which some cursor looks at a predicate.
struct Span {
  Generation oldest;
  Generation newest;
};

}  // namespace

Clause& Database::add_clause(Atom module_name, Term clause, Addition how, Origin origin) {
  const auto [body_module, term] = strip_module(module_name, clause);
  ClauseForm form = term.is(atom::neck, 2)           ? ClauseForm::rule
                    : term.is(atom::commit_arrow, 2) ? ClauseForm::matching_rule
                                                     : ClauseForm::fact;
  const Term left = form == ClauseForm::fact ? term : term.arg(0);
  const bool guarded = form == ClauseForm::matching_rule && left.is(atom::comma, 2);
  const auto [home, head] = strip_module(body_module, guarded ? left.arg(0) : left);
  if (!head.is_callable()) throw expected("callable", head);
  if (form == ClauseForm::rule && term.arg(1) == atom::true_) form = ClauseForm::fact;

  Term stored = head;
  if (form != ClauseForm::fact) {
    const auto in_place = [&, from = body_module, to = home](Term goal) {
      const Term body = to_body(heap_, goal);
      return from == to ? body : heap_.compound(atom::colon, {from, body});
    };
    if (guarded) stored = heap_.compound(atom::comma, {head, in_place(left.arg(1))});
    stored = heap_.compound(term.name(), {stored, in_place(term.arg(1))});
  }
  Predicate& target =
      how == Addition::load ? declare(home, head.functor()) : modifiable(home, head.functor());

  const bool matching = form == ClauseForm::matching_rule;
  if (target.clauses.size() == 0) {
    if (std::exchange(target.matching_rules, matching) != matching) unlink(target);
    if (!target.dynamic || origin.file != atom::nil) target.file = origin.file;
  } else if (target.matching_rules != matching) {
    throw permission_error("define", "procedure", heap_.indicator(head.functor()))
        .because("a predicate cannot mix => rules with other clauses");
  }
  Clause& added = store(target, stored, form, how == Addition::asserta);
  added.origin = origin;
  added.owner = heap_.atoms.pin(origin.file);
  return added;
}

Clause& Database::store(Predicate& predicate, Term term, ClauseForm form, bool at_front) {
  const std::span<const Term> cells = flatten(heap_, term, Attributes::drop);
  heap_.budget.require(cost(cells.size()));
  auto* clause = new (::operator new(sizeof(Clause) + cells.size_bytes())) Clause;
  heap_.budget.charge(cost(cells.size()));
  std::ranges::copy(cells, reinterpret_cast<Term*>(clause + 1));
  clause->predicate = &predicate;
  clause->birth = ++now_;
  clause->size = cells.size();
  clause->form = form;
  clause->at_front = at_front;
  clause->flat =
      form == ClauseForm::fact && std::ranges::none_of(cells.subspan(1), &Term::is_pointer);
  predicate.clauses.add(*clause);
  if (!predicate.dynamic || predicate.matching_rules) unlink(predicate);
  return *clause;
}

void Database::erase(Clause& clause) {
  if (clause.erased()) return;
  erased_.push_back(&clause);
  clause.death = ++now_;
  Predicate& predicate = *clause.predicate;
  predicate.clauses.note_erased();
  if (!predicate.dynamic || predicate.matching_rules) unlink(predicate);
}

void Database::abolish(Predicate& predicate) {
  for (Clause* clause : predicate.clauses.all()) erase(*clause);
  predicate.declared = false;
  predicate.dynamic = false;
  predicate.discontiguous = false;
  predicate.multifile = false;
  predicate.file = atom::nil;
  redefine(predicate);
}

void Database::unload(Atom file) {
  for (Predicate& predicate : predicates_) {
    const std::size_t before = predicate.clauses.size();
    for (Clause* clause : predicate.clauses.all()) {
      if (clause->owner == file) erase(*clause);
    }
    const bool emptied = before > 0 && predicate.clauses.size() == 0;
    if (emptied && !predicate.dynamic && !predicate.multifile) abolish(predicate);
  }
}

Term Database::reference(Clause& clause) {
  if (!std::exchange(clause.referenced, true)) referenced_[clause.birth] = &clause;
  return heap_.compound("$clause", {Term::small(static_cast<std::int64_t>(clause.birth))});
}

Clause* Database::from_reference(Term reference) const {
  if (!reference.is(heap_.atom("$clause"), 1) || !reference.arg(0).is_small()) {
    throw expected("db_reference", reference);
  }
  const auto known = referenced_.find(reference.arg(0).small_value());
  return known == referenced_.end() ? nullptr : known->second;
}

void Database::free(Clause& clause) {
  clause.predicate->clauses.unlink(clause);
  if (clause.referenced) referenced_.erase(clause.birth);
  retire(clause.code);
  heap_.budget.refund(cost(clause.size));
  ::operator delete(&clause);
}

bool Database::sweep(DatabaseRoots& roots) {
  std::unordered_map<const Predicate*, Span> watched;
  for (const Cursor& cursor : roots.cursors) {
    const Link* link = cursor.keyed != nullptr ? cursor.keyed : cursor.open;
    Span& span =
        watched.try_emplace(link->clause->predicate, Span{cursor.now, cursor.now}).first->second;
    span = {std::min(span.oldest, cursor.now), std::max(span.newest, cursor.now)};
  }
  std::erase_if(erased_, [&](Clause* clause) {
    const auto watch = watched.find(clause->predicate);
    const bool seen = watch != watched.end() && clause->birth <= watch->second.newest &&
                      clause->death > watch->second.oldest;
    if (!seen) free(*clause);
    return !seen;
  });

  if (code_pins > 0 || retired_.empty()) return false;
  std::ranges::sort(roots.code);
  return 0 < std::erase_if(retired_, [&](const Code* code) {
           const auto user = std::ranges::lower_bound(roots.code, code->words.data());
           const bool running = user != roots.code.end() && code->contains(*user);
           if (!running) code_.erase(code_.find(code->words.data()));
           return !running;
         });
}

void Database::mark_atoms() {
  for (Predicate& predicate : predicates_) {
    predicate.clauses.for_each_linked(
        [&](const Clause& clause) { heap_.atoms.mark(clause.cells()); });
  }
  for (const auto& [start, code] : code_) code->mark_atoms(heap_.atoms);
}

}  // namespace hornet::detail
