#include "term/error.hpp"

#include <utility>

#include "term/heap.hpp"

namespace hornet::detail {
namespace {

PrologError make(std::string_view name, std::initializer_list<std::string_view> words,
                 std::vector<Term> culprits = {}) {
  return {std::string(name), {words.begin(), words.end()}, std::move(culprits), {}};
}

}  // namespace

PrologError PrologError::because(std::string_view reason) const {
  return {name, words, culprits, std::string(reason)};
}

Term PrologError::to_term(Heap& heap, std::optional<Functor> predicate) const {
  if (name.empty()) return culprits.front();
  std::vector<Term> arguments;
  arguments.reserve(words.size() + culprits.size());
  for (const std::string& word : words) arguments.emplace_back(heap.atom(word));
  arguments.insert(arguments.end(), culprits.begin(), culprits.end());
  const Term formal = heap.compound(heap.atom(name), arguments);
  if (!predicate && message.empty()) return heap.compound(atom::error, {formal, heap.variable()});
  const Term where = predicate
                         ? heap.compound(atom::colon, {atom::system, heap.indicator(*predicate)})
                         : heap.variable();
  const Term why = message.empty() ? heap.variable() : heap.atom(message);
  return heap.compound(atom::error, {formal, heap.compound(atom::context, {where, why})});
}

PrologError instantiation_error() { return make("instantiation_error", {}); }

PrologError uninstantiation_error(Term culprit) {
  return make("uninstantiation_error", {}, {culprit});
}

PrologError type_error(std::string_view type, Term culprit) {
  return make("type_error", {type}, {culprit});
}

PrologError domain_error(std::string_view domain, Term culprit) {
  return make("domain_error", {domain}, {culprit});
}

PrologError existence_error(std::string_view kind, Term culprit) {
  return make("existence_error", {kind}, {culprit});
}

PrologError permission_error(std::string_view action, std::string_view kind, Term culprit) {
  return make("permission_error", {action, kind}, {culprit});
}

PrologError representation_error(std::string_view limit) {
  return make("representation_error", {limit});
}

PrologError evaluation_error(std::string_view cause) { return make("evaluation_error", {cause}); }

PrologError resource_error(std::string_view resource) { return make("resource_error", {resource}); }

PrologError syntax_error(std::string_view cause) { return make("syntax_error", {cause}); }

PrologError formal_error(std::string_view name, std::vector<Term> arguments) {
  return make(name, {}, std::move(arguments));
}

PrologError expected(std::string_view type, Term culprit) {
  return culprit.is_variable() ? instantiation_error() : type_error(type, culprit);
}

PrologError ball(Term term) { return make("", {}, {term}); }

}  // namespace hornet::detail
