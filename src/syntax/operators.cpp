// operators.cpp: the built-in operators, and the look-up through modules.
#include "syntax/operators.hpp"

#include <algorithm>
#include <array>

namespace hornet::detail {
namespace {

using enum OperatorType;

constexpr std::array<std::string_view, 7> type_names{"fx", "fy", "xfx", "xfy", "yfx", "xf", "yf"};

struct Row {
  int priority;
  OperatorType type;
  std::string_view standard;  // names, with a space between them
  std::string_view extensions;
};

constexpr std::array<Row, 17> built_in{{
    {1200, xfx, ":- -->", "=>"},
    {1200, fx, ":- ?-", ""},
    {1150, fx, "",
     "dynamic discontiguous initialization meta_predicate module_transparent multifile public "
     "table thread_initialization thread_local volatile"},
    {1105, xfy, "", "|"},
    {1100, xfy, ";", ""},
    {1050, xfy, "->", "*->"},
    {1000, xfy, ",", ""},
    {900, fy, "\\+", ""},
    {800, xfx, "", ":="},
    {700, xfx, R"(= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >=)", "=@= \\=@= as >:< :<"},
    {600, xfy, "", ":"},
    {500, yfx, "+ - /\\ \\/", ""},
    {400, yfx, "* / // rem mod div << >>", "rdiv xor"},
    {200, xfx, "**", ""},
    {200, xfy, "^", ""},
    {200, fy, "- + \\", ""},
    {1, fx, "", "$"},
}};

Operator& role(OperatorRoles& roles, Fixity fixity) {
  if (fixity == Fixity::prefix) return roles.prefix;
  return fixity == Fixity::infix ? roles.infix : roles.postfix;
}

}  // namespace

std::optional<OperatorType> operator_type(std::string_view name) {
  const auto* found = std::ranges::find(type_names, name);
  if (found == type_names.end()) return std::nullopt;
  return static_cast<OperatorType>(found - type_names.begin());
}

std::string_view operator_type_name(OperatorType type) {
  return type_names[static_cast<std::size_t>(type)];
}

Operators::Operators(AtomTable& atoms) : atoms_(atoms) {
  const auto define_all = [&](std::string_view names, Operator definition) {
    while (!names.empty()) {
      const std::string_view name = names.substr(0, names.find(' '));
      define(atom::system, atoms.intern(name), definition);
      names.remove_prefix(std::min(name.size() + 1, names.size()));
    }
  };
  for (const Row& row : built_in) {
    define_all(row.standard, {row.priority, row.type});
    define_all(row.extensions, {row.priority, row.type, true});
  }
}

void Operators::define(Atom module, Atom name, Operator definition) {
  const auto number = static_cast<std::size_t>(name);
  if (!was_declared(name)) {
    places_.resize(std::max(places_.size(), number + 1));
    names_.push_back(atoms_.pin(name));
    declarations_.emplace_back();
    places_[number] = names_.size();
  }
  std::vector<Declaration>& declarations = declarations_[places_[number] - 1];
  std::erase_if(declarations, [&](const Declaration& old) {
    return old.module == module && old.definition.fixity() == definition.fixity();
  });
  // The most general come first, so that a look-up can let later ones win.
  auto place = declarations.end();
  if (module == atom::system || module == atom::user) {
    place = std::ranges::find_if(declarations,
                                 [](const Declaration& old) { return old.module != atom::system; });
  }
  declarations.insert(place, {atoms_.pin(module), definition});
}

void Operators::rename(Atom module, Atom name) {
  if (isolated_.erase(module) > 0) isolate(name);
  for (std::vector<Declaration>& declarations : declarations_) {
    for (Declaration& declaration : declarations) {
      if (declaration.module == module) declaration.module = name;
    }
  }
}

OperatorRoles Operators::find_declared(Atom module, Atom name) const {
  OperatorRoles roles;
  for (const auto& [owner, definition] :
       declarations_[places_[static_cast<std::size_t>(name)] - 1]) {
    if (owner == atom::system || owner == module || (owner == atom::user && !is_isolated(module))) {
      role(roles, definition.fixity()) = definition;
    }
  }
  return roles;
}

}  // namespace hornet::detail
