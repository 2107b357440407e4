// term.cpp: making and reading the terms of hornet.hpp.

#include <gmpxx.h>
#include <utf8proc.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "api/host_term.hpp"
#include "syntax/writer.hpp"

namespace hornet {
namespace {

using detail::HostNode;
using detail::standard_error;
using Kind = Term::Kind;

[[noreturn]] void raise_expected(const std::string& type, const Term& culprit) {
  if (culprit.kind() == Kind::variable) {
    throw standard_error("instantiation_error", {},
                         "Expected a term of type " + type + ", but found a variable");
  }
  throw standard_error("type_error", {type, culprit},
                       "Expected a term of type " + type + ", but found " + culprit.to_string());
}

[[noreturn]] void raise_out_of_range(const Term& culprit) {
  throw standard_error("representation_error", {"integer"},
                       "The C++ type that was asked for cannot hold " + culprit.to_string());
}

HostNode text_node(Kind kind, std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length = utf8proc_iterate(
        reinterpret_cast<const utf8proc_uint8_t*>(rest.data()), std::ssize(rest), &code);
    if (length <= 0) {
      throw standard_error(
          "representation_error", {"character"},
          "Byte " + std::to_string(text.size() - rest.size() + 1) + " of the text is not UTF-8");
    }
    rest.remove_prefix(length);
  }
  return HostNode(kind, text);
}

Term number(Kind kind, std::int64_t bits) {
  HostNode node(kind);
  node.bits = bits;
  return HostNode::wrap(std::move(node));
}

bool is_list_cell(const Term& term) { return term.arguments().size() == 2 && term.name() == "."; }

}  // namespace

Term::Term(std::string_view atom) : Term(HostNode::wrap(text_node(Kind::atom, atom))) {}

Term::Term(double real) : Term(number(Kind::real, std::bit_cast<std::int64_t>(real))) {}

Term Term::from_signed(std::int64_t value) { return number(Kind::integer, value); }

Term Term::variable() { return HostNode::wrap(HostNode(Kind::variable)); }

Term Term::integer(std::string_view decimal) {
  const std::string_view digits = decimal.substr(decimal.starts_with('-') ? 1 : 0);
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
    raise_expected("integer", string(decimal));
  }
  const mpz_class value(std::string(decimal), 10);
  if (value.fits_slong_p()) return from_signed(value.get_si());
  return HostNode::wrap(HostNode(Kind::integer, value.get_str()));
}

Term Term::string(std::string_view text) { return HostNode::wrap(text_node(Kind::string, text)); }

Term Term::compound(std::string_view name, std::vector<Term> arguments) {
  HostNode node = text_node(arguments.empty() ? Kind::atom : Kind::compound, name);
  node.arguments = std::move(arguments);
  return HostNode::wrap(std::move(node));
}

Term Term::list(const std::vector<Term>& items) {
  Term list("[]");
  for (std::size_t at = items.size(); at-- > 0;) list = compound(".", {items[at], list});
  return list;
}

Kind Term::kind() const { return node_->kind; }

bool Term::is_list() const {
  const Term* rest = this;
  while (is_list_cell(*rest)) rest = &rest->arguments()[1];
  return rest->kind() == Kind::atom && rest->name() == "[]";
}

const std::string& Term::name() const {
  if (kind() != Kind::atom && kind() != Kind::compound) raise_expected("callable", *this);
  return node_->text;
}

std::span<const Term> Term::arguments() const { return node_->arguments; }

Term Term::operator[](std::size_t position) const { return node_->arguments.at(position); }

bool Term::to_boolean() const {
  if (kind() != Kind::atom || (name() != "true" && name() != "false")) {
    raise_expected("bool", *this);
  }
  return name() == "true";
}

std::int64_t Term::to_signed(std::int64_t least, std::int64_t most) const {
  if (kind() != Kind::integer) raise_expected("integer", *this);
  if (!node_->text.empty() || node_->bits < least || node_->bits > most) raise_out_of_range(*this);
  return node_->bits;
}

std::uint64_t Term::to_unsigned(std::uint64_t most) const {
  if (kind() != Kind::integer) raise_expected("integer", *this);
  const mpz_class value = node_->text.empty() ? mpz_class(node_->bits) : mpz_class(node_->text, 10);
  if (value < 0 || value > most) raise_out_of_range(*this);
  return value.get_ui();
}

double Term::to_real() const {
  if (kind() == Kind::real) return std::bit_cast<double>(node_->bits);
  if (kind() != Kind::integer) raise_expected("number", *this);
  auto value = static_cast<double>(node_->bits);
  const std::string& digits = node_->text;
  if (!digits.empty() &&
      std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
    raise_out_of_range(*this);
  }
  return value;
}

const std::string& Term::to_text() const {
  if (kind() != Kind::atom && kind() != Kind::string) raise_expected("text", *this);
  return node_->text;
}

std::vector<Term> Term::to_items() const {
  if (!is_list()) raise_expected("list", *this);
  std::vector<Term> items;
  for (const Term* rest = this; is_list_cell(*rest); rest = &rest->arguments()[1]) {
    items.push_back(rest->arguments()[0]);
  }
  return items;
}

// The writer works on a heap, so the term borrows one, of the first size that proves large enough.
std::string Term::to_string() const {
  for (std::size_t bytes = 1 << 20; bytes < detail::Heap::max_limit; bytes *= 4) {
    detail::Heap heap(bytes);
    try {
      const detail::Operators operators(heap.atoms);
      return term_text(heap, operators, from_host(heap, *this), detail::writeq_style);
    } catch (const detail::PrologError&) {
      continue;
    }
  }
  throw std::bad_alloc();
}

bool Term::operator==(const Term& other) const {
  std::vector<std::pair<const Term*, const Term*>> pending{{this, &other}};
  std::set<std::pair<const HostNode*, const HostNode*>> entered;
  while (!pending.empty()) {
    const auto [one, another] = pending.back();
    pending.pop_back();
    const HostNode& left = *one->node_;
    const HostNode& right = *another->node_;
    if (&left == &right) continue;
    if (left.kind == Kind::variable || left.kind != right.kind || left.bits != right.bits ||
        left.text != right.text || left.arguments.size() != right.arguments.size()) {
      return false;
    }
    const bool may_recur = HostNode::is_shared(*one) || HostNode::is_shared(*another);
    if (may_recur && !entered.emplace(&left, &right).second) continue;
    for (std::size_t at = 0; at < left.arguments.size(); ++at) {
      pending.emplace_back(&left.arguments[at], &right.arguments[at]);
    }
  }
  return true;
}

Term Answer::operator[](std::string_view variable) const {
  const auto binding = std::ranges::find(bindings, variable, &Bindings::value_type::first);
  if (binding == bindings.end()) {
    throw std::out_of_range("The query has no variable " + std::string(variable));
  }
  return binding->second;
}

}  // namespace hornet
