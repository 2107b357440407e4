// Type inference for a small ML, with let-polymorphism, on top of hornet/unify.hpp.
#include <deque>
#include <hornet/unify.hpp>
#include <iostream>
#include <map>
#include <set>
#include <span>
#include <string>

namespace {

// A type variable has no constructor, and is known by its address.
struct TypeNode {
  std::string constructor;
  std::vector<const TypeNode*> parameters;
};
using Type = const TypeNode*;

struct Types {
  using Expression = Type;
  using Variable = Type;
  using Symbol = std::string;

  static bool is_variable(Type type) { return type->constructor.empty(); }
  static Variable variable(Type type) { return type; }
  static Type expression(Variable variable) { return variable; }
  static const Symbol& symbol(Type type) { return type->constructor; }
  static std::span<const Type> arguments(Type type) { return type->parameters; }
  [[nodiscard]] Type build(const Symbol& constructor, std::vector<Type> parameters) const {
    return &arena->emplace_back(TypeNode{constructor, std::move(parameters)});
  }
  static Type node(Type type) { return type; }

  std::deque<TypeNode>* arena;
};

// Names the variables 'a, 'b and so on, as it meets them.
class TypePrinter {
 public:
  std::string operator()(Type type, bool nested = false) {
    if (Types::is_variable(type)) {
      return {'\'', names_.try_emplace(type, static_cast<char>('a' + names_.size())).first->second};
    }
    if (type->parameters.empty()) return type->constructor;
    std::string text = (*this)(type->parameters[0], true) + " -> ";
    text += (*this)(type->parameters[1]);
    return nested ? "(" + text + ")" : text;
  }

 private:
  std::map<Type, char> names_;
};

struct Program {
  enum class Kind { name, function, application, let } kind;
  std::string name;
  std::vector<Program> parts;
};

Program name(const std::string& text) { return {Program::Kind::name, text, {}}; }
Program fun(const std::string& parameter, const Program& body) {
  return {Program::Kind::function, parameter, {body}};
}
Program call(const Program& function, const Program& argument) {
  return {Program::Kind::application, "", {function, argument}};
}
Program let(const std::string& bound, const Program& value, const Program& body) {
  return {Program::Kind::let, bound, {value, body}};
}

void add_variables(Type type, std::set<Type>& variables) {
  if (Types::is_variable(type)) variables.insert(type);
  for (const Type parameter : type->parameters) add_variables(parameter, variables);
}

class Inference {
 public:
  std::string type_of(const Program& program) {
    const Type integer = types_.build("int", {});
    const Type boolean = types_.build("bool", {});
    const Scope library{
        {"0", {integer, {}}}, {"true", {boolean, {}}}, {"succ", {arrow(integer, integer), {}}}};
    return TypePrinter()(hornet::resolve(types_, bindings_, infer(program, library)));
  }

 private:
  struct Scheme {
    Type type;
    std::set<Type> generic;
  };
  using Scope = std::map<std::string, Scheme>;

  Type fresh() { return types_.build("", {}); }
  Type arrow(Type from, Type to) { return types_.build("->", {from, to}); }

  Type infer(const Program& program, Scope scope) {
    switch (program.kind) {
      case Program::Kind::name: return instantiate(scope.at(program.name));
      case Program::Kind::function: {
        const Type parameter = fresh();
        scope[program.name] = {parameter, {}};
        return arrow(parameter, infer(program.parts[0], scope));
      }
      case Program::Kind::application: {
        const Type function = infer(program.parts[0], scope);
        const Type result = fresh();
        require_equal(function, arrow(infer(program.parts[1], scope), result));
        return result;
      }
      case Program::Kind::let: break;
    }
    const Scheme scheme = generalise(infer(program.parts[0], scope), scope);
    scope[program.name] = scheme;
    return infer(program.parts[1], scope);
  }

  void require_equal(Type expected, Type found) {
    const auto outcome = hornet::unify(types_, expected, found, bindings_);
    TypePrinter print;
    if (const auto* clash = outcome.clash()) {
      const std::string wanted = print(clash->left);
      throw std::runtime_error("expected " + wanted + ", found " + print(clash->right));
    }
    if (const auto* occurs = outcome.occurs()) {
      const std::string variable = print(occurs->variable);
      throw std::runtime_error("infinite type " + variable + " = " + print(occurs->expression));
    }
  }

  Scheme generalise(Type type, const Scope& scope) {
    Scheme scheme{hornet::resolve(types_, bindings_, type), {}};
    add_variables(scheme.type, scheme.generic);
    std::set<Type> in_use;
    for (const auto& [bound, outer] : scope) {
      add_variables(hornet::resolve(types_, bindings_, outer.type), in_use);
    }
    std::erase_if(scheme.generic, [&](Type variable) { return in_use.contains(variable); });
    return scheme;
  }

  Type instantiate(const Scheme& scheme) {
    hornet::Substitution<Types> renaming;
    for (const Type variable : scheme.generic) renaming.bind(variable, fresh());
    return hornet::substitute(types_, renaming, scheme.type);
  }

  std::deque<TypeNode> arena_;
  Types types_{&arena_};
  hornet::Substitution<Types> bindings_;
};

void show(const std::string& source, const Program& program) {
  std::cout << source << " : ";
  try {
    std::cout << Inference().type_of(program) << '\n';
  } catch (const std::exception& error) {
    std::cout << "error: " << error.what() << '\n';
  }
}

}  // namespace

int main() {
  const Program identity = fun("x", name("x"));
  show("fun x -> x", identity);
  show("fun f g x -> f (g x)",
       fun("f", fun("g", fun("x", call(name("f"), call(name("g"), name("x")))))));
  show("let id = fun x -> x in id succ (id 0)",
       let("id", identity, call(call(name("id"), name("succ")), call(name("id"), name("0")))));
  show("succ true", call(name("succ"), name("true")));
  show("fun x -> x x", fun("x", call(name("x"), name("x"))));
}
