// Condensed detachment on propositional formulas in Polish notation, on top of hornet/unify.hpp.
//
// A formula is a plain string. C is "implies", N is "not", and a small letter is a variable:
// CpCqp is p -> (q -> p).
#include <hornet/unify.hpp>
#include <iostream>
#include <string>

namespace {

using Formula = std::string;

struct Polish {
  using Expression = Formula;
  using Variable = char;
  using Symbol = char;

  static bool is_variable(const Formula& formula) { return formula[0] >= 'a'; }
  static char variable(const Formula& formula) { return formula[0]; }
  static Formula expression(char letter) { return {letter}; }
  static char symbol(const Formula& formula) { return formula[0]; }
  static std::vector<Formula> arguments(const Formula& formula) {
    std::vector<Formula> parts;
    int missing = 0;  // formulas that the current part still needs
    for (const char sign : formula.substr(1)) {
      if (missing == 0) {
        parts.emplace_back();
        missing = 1;
      }
      parts.back() += sign;
      if (sign == 'C') ++missing;
      if (sign >= 'a') --missing;
    }
    return parts;
  }
  static Formula build(char connective, const std::vector<Formula>& parts) {
    Formula formula{connective};
    for (const Formula& part : parts) formula += part;
    return formula;
  }
};

constexpr Polish polish;

// With the letters from `first` on, in order of appearance.
Formula relettered(const Formula& formula, char first) {
  hornet::Substitution<Polish> renaming;
  for (const char sign : formula) {
    if (sign >= 'a' && renaming.find(sign) == nullptr) renaming.bind(sign, {first++});
  }
  return hornet::substitute(polish, renaming, formula);
}

// The most general conclusion that modus ponens draws from instances of the two.
std::optional<Formula> detach(const Formula& major, const Formula& minor) {
  const auto both = hornet::common_instance(polish, major, "C" + relettered(minor, 'a') + "z");
  if (!both) return std::nullopt;
  return relettered(Polish::arguments(*both)[1], 'p');
}

Formula show_detachment(const Formula& major, const Formula& minor) {
  const std::optional<Formula> conclusion = detach(major, minor);
  std::cout << major << ", " << minor << " give " << conclusion.value_or("nothing") << '\n';
  return conclusion.value_or("");
}

void show_instance(const Formula& theorem, const Formula& formula) {
  const auto bindings = hornet::match(polish, theorem, formula);
  std::cout << formula << (bindings ? " is an" : " is no") << " instance of " << theorem;
  if (bindings) {
    for (const auto& [letter, value] : *bindings) std::cout << ", " << letter << " = " << value;
  }
  std::cout << '\n';
}

void prove_identity() {
  const Formula weakening = "CpCqp";
  const Formula distribution = "CCpCqrCCpqCpr";
  const Formula identity = show_detachment(show_detachment(distribution, weakening), weakening);
  show_detachment(distribution, identity);
  show_detachment("CCppq", weakening);
  show_instance(identity, "CNpNp");
  show_instance(identity, "CpNp");
}

}  // namespace

int main() {
  try {
    prove_identity();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
