// linking.cpp: what a call to a predicate jumps to.
//
// A predicate's entry starts as a `link` instruction. The first call replaces that by its compiled
// clauses, or by a stub that leads to its indexes, a built-in or another module. A change that
// outdates the entry puts `link` back.
#include <algorithm>

#include "database/database.hpp"

namespace hornet::detail {
namespace {

// A static predicate with more clauses than this is a table: hashing serves it better than code.
constexpr std::size_t most_compiled_clauses = 256;

class Stub {
 public:
  explicit Stub(Predicate& predicate) : next_(predicate.stub.data()) { predicate.entry = next_; }

  template <class... Operands>
  void emit(Op op, Operands... operands) {
    *next_++ = static_cast<Word>(op);
    (append(operands), ...);
  }

 private:
  template <class T>
  void append(T operand) {
    const auto words =
        std::bit_cast<std::array<Word, sizeof(std::array<T, 1>) / sizeof(Word)>>(operand);
    next_ = std::ranges::copy(words, next_).out;
  }

  Word* next_;
};

}  // namespace

void Database::unlink(Predicate& predicate) {
  if (!predicate.module.library) ++revision_;
  retire(predicate.code);
  Stub(predicate).emit(Op::link, &predicate);
  if (predicate.worker != nullptr) unlink(*predicate.worker);
}

void Database::wrap(Predicate& predicate, Predicate* wrapper, Predicate* worker) {
  unlink(predicate);
  predicate.wrapper = wrapper;
  predicate.worker = worker;
  if (worker != nullptr) worker->works_for = &predicate;
}

// The name has a new meaning in its module.
void Database::redefine(Predicate& predicate) {
  unlink(predicate);
  if (!std::exchange(predicate.inlined, false)) return;
  for (Predicate* caller : predicate.module.predicates) recompile(*caller);
}

void Database::recompile(Predicate& predicate) {
  unlink(predicate);
  predicate.clauses.for_each_linked([&](Clause& clause) { retire(clause.code); });
}

void Database::retire(Code*& code) {
  if (code != nullptr) retired_.push_back(std::exchange(code, nullptr));
}

bool Database::link(Predicate& predicate) {
  Predicate& source = predicate.works_for != nullptr ? *predicate.works_for : predicate;
  Predicate* definition = resolve(source.module.name, source.functor);
  if (definition == nullptr) return false;
  if (predicate.wrapper != nullptr) definition = predicate.wrapper;
  const Term module_name = source.module.name;
  const std::size_t count = source.clauses.size();
  const bool compiled =
      source.matching_rules || (!source.dynamic && count <= most_compiled_clauses);
  if (count > 0 && compiled && definition == &source) {
    retire(source.code);
    source.code = adopt(source, source.clauses.all(), source.meta_arguments);
    predicate.entry = source.code->words.data();
    return true;
  }

  Stub stub(predicate);
  if (definition->builtin != nullptr) {
    predicate.run = definition->builtin;
    stub.emit(definition->nondeterministic ? Op::try_builtin : Op::run_builtin, &predicate);
  } else if (definition->fixed != nullptr) {
    // The machine's own code finds the caller's module after the arguments.
    stub.emit(Op::put_constant, module_name, static_cast<Word>(predicate.functor.arity()));
    stub.emit(Op::enter_fixed, definition);
  } else {
    if (definition->meta_arguments != 0)
      stub.emit(Op::qualify, definition->meta_arguments, module_name);
    stub.emit(definition == &source ? Op::first_clause : Op::forward, definition);
  }
  return true;
}

Linker::Callee Database::link(Atom module_name, Functor functor) {
  Predicate& local = predicate(module_name, functor);
  const Predicate* definition = resolve(module_name, functor, false);
  const bool redefined = definition != nullptr && !definition->module.library;
  const bool is_inline =
      definition != nullptr && definition->builtin != nullptr && !definition->nondeterministic;
  if (is_inline) local.run = definition->builtin;
  local.inlined |= !redefined && (is_inline || may_be_inlined(functor));
  return {&local, redefined, is_inline};
}

const Code& Database::code_of(Clause& clause) {
  if (clause.code == nullptr) clause.code = adopt(*clause.predicate, std::array{&clause}, 0);
  return *clause.code;
}

Code* Database::adopt(Predicate& predicate, std::span<Clause* const> clauses, Word meta_arguments) {
  std::vector<ClauseSource> sources;
  for (const Clause* clause : clauses)
    sources.push_back({clause->cells(), clause->form, clause->birth});
  const Module& home = predicate.module;
  std::unique_ptr<Code> code = compile(
      {heap_, *this, &predicate, predicate.functor, home.name, home.library, meta_arguments},
      sources);
  const Word* start = code->words.data();
  return (code_[start] = std::move(code)).get();
}

const Code* Database::code_at(const Word* address) const {
  const auto after = code_.upper_bound(address);
  if (after == code_.begin()) return nullptr;
  const Code& code = *std::prev(after)->second;
  return code.contains(address) ? &code : nullptr;
}

}  // namespace hornet::detail
