// operators.hpp: which names are operators, in each module.
//
// A module sees its own declarations, then those of `user`, then those of `system`. Priority 0 is
// a declaration too: it hides an inherited operator.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "term/atom_table.hpp"
#include "term/term.hpp"

namespace hornet::detail {

inline constexpr int max_priority = 1200;
inline constexpr int argument_priority = 999;

inline bool is_priority(Term term) {
  return term.is_small() && term.small_value() >= 0 && term.small_value() <= max_priority;
}

enum class Fixity : std::uint8_t { prefix, infix, postfix };
enum class OperatorType : std::uint8_t { fx, fy, xfx, xfy, yfx, xf, yf };

std::optional<OperatorType> operator_type(std::string_view name);
std::string_view operator_type_name(OperatorType type);

struct Operator {
  int priority = 0;
  OperatorType type = OperatorType::fx;
  bool extension = false;  // built in, but not in the standard's table

  explicit operator bool() const { return priority != 0; }
  [[nodiscard]] Fixity fixity() const {
    if (type <= OperatorType::fy) return Fixity::prefix;
    return type <= OperatorType::yfx ? Fixity::infix : Fixity::postfix;
  }
  // The highest priority that each operand may have.
  [[nodiscard]] int left() const {
    return type == OperatorType::yfx || type == OperatorType::yf ? priority : priority - 1;
  }
  [[nodiscard]] int right() const {
    return type == OperatorType::xfy || type == OperatorType::fy ? priority : priority - 1;
  }
};

// All that one name is as an operator.
struct OperatorRoles {
  Operator prefix;
  Operator infix;
  Operator postfix;

  explicit operator bool() const { return prefix || infix || postfix; }
};

class Operators {
 public:
  // Starts with SWI-Prolog's table, in `system`.
  explicit Operators(AtomTable& atoms);

  // Checks nothing; op/3 in builtins/operators.cpp does.
  void define(Atom module, Atom name, Operator definition);

  // Hides the operators of `user` from a library, so that no program changes how it reads.
  void isolate(Atom module) { isolated_.insert(atoms_.pin(module)); }
  [[nodiscard]] bool is_isolated(Atom module) const { return isolated_.contains(module); }

  void rename(Atom module, Atom name);

  // False for most names, at the cost of one load.
  [[nodiscard]] bool was_declared(Atom name) const {
    const auto number = static_cast<std::size_t>(name);
    return number < places_.size() && places_[number] != 0;
  }
  [[nodiscard]] OperatorRoles find(Atom module, Atom name) const {
    return was_declared(name) ? find_declared(module, name) : OperatorRoles{};
  }
  // Every name that was ever declared, in any module.
  [[nodiscard]] const std::vector<Atom>& names() const { return names_; }

 private:
  struct Declaration {
    Atom module;
    Operator definition;
  };

  [[nodiscard]] OperatorRoles find_declared(Atom module, Atom name) const;

  AtomTable& atoms_;
  std::vector<std::uint32_t> places_;  // by atom number: its place in the next two, from 1
  std::vector<Atom> names_;
  std::vector<std::vector<Declaration>> declarations_;
  std::set<Atom> isolated_{atom::system};
};

}  // namespace hornet::detail
