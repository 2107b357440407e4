// predicates.cpp: the built-ins that tell what predicates and modules there are.
#include "builtins/declarations.hpp"
#include "builtins/registry.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "compile/disassembler.hpp"

namespace hornet::detail {
namespace {

// '$module_predicates'(+Module, ?Name, -Indicators): those that it defines or imports.
bool module_predicates(Args args) {
  std::vector<Term> found;
  if (const Module* module = database_of(args).find_module(args.atom(0))) {
    for (const Predicate* predicate : module->predicates) {
      const bool named = args[1].is_variable() || args[1] == predicate->functor.name();
      if (named && (predicate->is_own() || predicate->import != nullptr)) {
        found.push_back(args.heap().indicator(predicate->functor));
      }
    }
  }
  return args.unify(2, args.heap().list(found));
}

// '$is_current'(+Module, +Name, +Arity): the module sees a program's definition, or has imported
// one.
bool is_current(Args args) {
  if (args.natural(2) > max_predicate_arity) return false;
  const Functor functor(args.atom(1), args.natural(2));
  const Predicate* local = database_of(args).find(args.atom(0), functor);
  const Predicate* found = database_of(args).resolve(args.atom(0), functor, false);
  return found != nullptr && (!found->module.library || (local != nullptr && local->is_own()) ||
                              (local != nullptr && local->import != nullptr));
}

// '$modules'(-Names)
bool modules(Args args) {
  std::vector<Term> names;
  for (const Module& module : database_of(args).modules()) names.emplace_back(module.name);
  return args.unify(0, args.heap().list(names));
}

// '$program_module'(+Module): it exists, and is no part of Hornet.
bool program_module(Args args) {
  const Module* module = database_of(args).find_module(args.atom(0));
  return module != nullptr && !module->library;
}

// '$program_revision'(-Number)
bool program_revision(Args args) { return args.unify_integer(0, database_of(args).revision()); }

// '$definition'(+Module, +Goal, -Home): the module whose definition a call would reach, if any.
bool definition(Args args) {
  const Predicate* found = database_of(args).resolve(args.atom(0), args.callable(1).functor());
  return found != nullptr && args.unify(2, found->module.name);
}

// '$has_clauses'(+Module:Name/Arity): in that very module.
bool has_clauses(Args args) { return indicated_predicate(args, 0).clauses.size() > 0; }

// '$predicate_properties'(+Module, +Head, -List): fails if there is no such predicate.
bool predicate_properties(Args args) {
  Heap& heap = args.heap();
  const Predicate* found = database_of(args).resolve(args.atom(0), args.callable(1).functor());
  if (found == nullptr) return false;
  std::vector<Term> properties;
  const auto add = [&](bool holds, std::string_view name, std::initializer_list<Term> values = {}) {
    if (holds) properties.push_back(heap.compound(name, values));
  };
  const Atom home = found->module.name;
  const bool built_in =
      found->module.library && (home == atom::system || heap.text(home).starts_with('$'));
  const bool foreign = !found->declared;
  const auto count = Term::small(static_cast<std::int64_t>(found->clauses.size()));
  add(true, "defined");
  add(true, "visible");
  add(true, found->dynamic ? "dynamic" : "static");
  add(built_in, "built_in");
  add(built_in, "system");
  add(true, foreign ? "foreign" : "interpreted");
  add(found->discontiguous, "discontiguous");
  add(found->multifile, "multifile");
  add(found->matching_rules, "ssu");
  add(home != args.atom(0), "imported_from", {built_in ? atom::system : home});
  add(true, "implementation_module", {home});
  add(!foreign, "number_of_clauses", {count});
  add(found->wrapper != nullptr, "tabled");
  add(found->file != atom::nil, "file", {found->file});
  if (found->meta_declaration) add(true, "meta_predicate", {found->meta_declaration->get()});
  return args.unify(2, heap.list(properties));
}

// strip_module(+Term, -Module, -Plain): takes off Module: prefixes; without any, it is the
// caller's.
bool strip_module_prefixes(Args args) {
  const auto [module, term] = strip_module(args.module(), args[0]);
  return args.unify(1, module) && args.unify(2, term);
}

// context_module(-Module): the module of the clause that calls it.
bool context_module(Args args) { return args.unify(0, args.module()); }

// '$dump_code'(+Indicator)
bool dump_code(Args args) {
  Heap& heap = args.heap();
  Database& database = database_of(args);
  const auto [module, functor] = to_indicator(heap, args.module(), args[0]);
  Predicate* found = database.resolve(module, functor);
  if (found == nullptr) throw existence_error("procedure", heap.indicator(functor));
  if (!found->declared)
    throw permission_error("access", "private_procedure", heap.indicator(functor));
  const Operators& operators = args.service<SyntaxState>().operators;
  const Spelling spelling{[&](Term term) { return term_text(heap, operators, term, writeq_style); },
                          [](const Predicate& callee) { return callee.functor; }};
  auto& output = args.service<StreamTable>().user_output();
  database.link(*found);
  if (found->code != nullptr) output.write(disassemble(heap, *found->code, spelling));
  for (Clause* clause : found->code == nullptr ? found->clauses.all() : std::vector<Clause*>()) {
    output.write(disassemble(heap, database.code_of(*clause), spelling) + "\n");
  }
  return true;
}

}  // namespace

void define_predicate_builtins(Machine& machine) {
  define_builtins(machine, {{"strip_module", 3, strip_module_prefixes},
                            {"context_module", 1, context_module},
                            {"$module_predicates", 3, module_predicates},
                            {"$is_current", 3, is_current},
                            {"$modules", 1, modules},
                            {"$program_module", 1, program_module},
                            {"$program_revision", 1, program_revision},
                            {"$definition", 3, definition},
                            {"$has_clauses", 1, has_clauses},
                            {"$predicate_properties", 3, predicate_properties},
                            {"$dump_code", 1, dump_code}});
}

}  // namespace hornet::detail
