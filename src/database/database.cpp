// database.cpp: modules, predicates and their declarations.
#include "database/database.hpp"

#include <algorithm>

#include "term/cycle_watch.hpp"

namespace hornet::detail {

Qualified strip_module(Atom module, Term term) {
  term = term.deref();
  for (CycleWatch watch(term); term.is(atom::colon, 2) && term.arg(0).is_atom();) {
    module = term.arg(0).atom();
    term = term.arg(1);
    if (watch.returns_to(term)) throw representation_error("acyclic_term");
  }
  return {module, term};
}

bool is_control_construct(Functor functor) {
  constexpr std::array<Functor, 13> constructs{{{atom::comma, 2},
                                                {atom::semicolon, 2},
                                                {atom::bar, 2},
                                                {atom::arrow, 2},
                                                {atom::soft_arrow, 2},
                                                {atom::colon, 2},
                                                {atom::negation, 1},
                                                {atom::cut, 0},
                                                {atom::true_, 0},
                                                {atom::fail, 0},
                                                {atom::false_, 0},
                                                {atom::catch_, 3},
                                                {atom::throw_, 1}}};
  const bool is_call = functor.name() == atom::call && functor.arity() > 0;
  return is_call || std::ranges::find(constructs, functor) != constructs.end();
}

Database::Database(Heap& heap) : heap_(heap) {
  resize_table(2048);
  Module& system = modules_.emplace_back(Module{atom::system, nullptr, true, {}});
  modules_by_name_[atom::system] = &system;
  modules_by_name_[atom::user] = &modules_.emplace_back(Module{atom::user, &system, false, {}});
}

Database::~Database() {
  for (Predicate& predicate : predicates_) {
    predicate.clauses.for_each_linked([](Clause& clause) { ::operator delete(&clause); });
  }
}

Module* Database::find_module(Atom name) const {
  const auto known = modules_by_name_.find(name);
  return known == modules_by_name_.end() ? nullptr : known->second;
}

Module& Database::module(Atom name) {
  if (Module* known = find_module(name)) return *known;
  heap_.budget.charge(2 * sizeof(Module));
  modules_.push_back({heap_.atoms.pin(name), find_module(atom::user), false, {}});
  return *(modules_by_name_[name] = &modules_.back());
}

void Database::rename(Module& module, Atom name) {
  modules_by_name_.erase(std::exchange(module.name, heap_.atoms.pin(name)));
  modules_by_name_[name] = &module;
  resize_table(table_.size());
  for (Predicate* predicate : module.predicates) recompile(*predicate);
}

Predicate& Database::make_predicate(Atom module_name, Functor functor) {
  if (functor.arity() > max_predicate_arity) throw representation_error("max_procedure_arity");
  heap_.budget.charge(sizeof(Predicate) + 4 * sizeof(Slot));
  if (2 * predicates_.size() >= table_.size()) resize_table(2 * table_.size());
  Module& home = module(module_name);
  heap_.atoms.pin(functor.name());
  Predicate& made = predicates_.emplace_back(home, functor);
  home.predicates.push_back(&made);
  enter(made);
  unlink(made);
  return made;
}

void Database::resize_table(std::size_t slots) {
  table_.assign(slots, {});
  table_shift_ = 64 - std::countr_zero(slots);
  for (Predicate& known : predicates_) enter(known);
}

void Database::enter(Predicate& predicate) {
  std::size_t at = slot(predicate.module.name, predicate.functor);
  while (table_[at].predicate != nullptr) at = (at + 1) & (table_.size() - 1);
  table_[at] = {predicate.functor.bits(), predicate.module.name, &predicate};
}

Predicate* Database::resolve(Atom module_name, Functor functor, bool autoload) {
  const Predicate* local = find(module_name, functor);
  for (const Module* home = local != nullptr ? &local->module : &module(module_name);
       home != nullptr; home = home->parent) {
    // Modules that import from each other may form a ring with no definition in it.
    Predicate* found = find(home->name, functor);
    for (std::size_t steps = modules_.size(); found != nullptr && steps > 0; --steps) {
      if (found->is_own()) return found;
      found = found->import;
    }
  }
  return autoload && autoloader ? autoloader(functor) : nullptr;
}

void Database::import(Atom into, Atom name, Predicate& definition) {
  Predicate& local = predicate(into, {name, definition.functor.arity()});
  if (&local == &definition || local.import == &definition) return;
  local.import = &definition;
  redefine(local);
}

Predicate& Database::declare(Atom module_name, Functor functor) {
  Predicate& own = predicate(module_name, functor);
  if (own.declared) return own;
  const bool barred = is_control_construct(functor) || (is_protected && is_protected(functor));
  if (own.is_own() || (barred && !own.module.library)) {
    throw permission_error("modify", "static_procedure", heap_.indicator(functor));
  }
  own.declared = true;
  redefine(own);
  return own;
}

void Database::make_dynamic(Predicate& predicate) {
  if (!std::exchange(predicate.dynamic, true)) unlink(predicate);
}

Predicate& Database::modifiable(Atom module_name, Functor functor) {
  Predicate* target = &predicate(module_name, functor);
  if (target->dynamic) return *target;
  if (!target->is_own() && target->import != nullptr) {
    Predicate* imported = resolve(module_name, functor, false);
    if (imported != nullptr && (imported->dynamic || !imported->module.library)) target = imported;
  }
  if (!target->dynamic && target->clauses.size() > 0) {
    throw permission_error("modify", "static_procedure", heap_.indicator(functor));
  }
  make_dynamic(declare(target->module.name, target->functor));
  return *target;
}

void Database::declare_meta(Atom module_name, Term head) {
  if (!head.is_callable()) throw expected("callable", head);
  Word arguments = 0;
  for (std::size_t at = 0; at < std::min<std::size_t>(head.arity(), 32); ++at) {
    const Term mode = head.arg(at);
    if (mode.is_variable()) throw instantiation_error();
    if (mode.is_small() || mode == atom::colon || mode == atom::caret ||
        mode == atom::slash_slash) {
      arguments |= Word{1} << at;
    }
  }
  Predicate& own = predicate(module_name, head.functor());
  own.meta_declaration.emplace(heap_, head);
  own.meta_arguments = arguments;
  unlink(own);
}

}  // namespace hornet::detail
