"""Random programs in reference.py's terms, biased so that most goals get somewhere."""

from dataclasses import dataclass, field
from random import Random

from reference import COMPARISONS, ORDERS, TYPE_TESTS, Term, Variable, make_list

EDGE_NUMBERS = [2**60 - 1, -(2**60), 2**60, 2**31, 2**63, -(2**70), 0.5, 2.0, 1e30, -1e-30]
CONSTANTS = ["a", "b", "c", "[]", 0, 1, 2]
FUNCTORS = [("f", 1), ("f", 2), ("g", 2), ("h", 3), (".", 2), (".", 2), ("-", 2)]
FLAG_VALUES = ["true", "true", "false"]
Predicate = tuple[str, int]


@dataclass
class Scope:
    """Makes the parts of one clause."""

    random: Random
    callees: list[Predicate]
    variables: list[Variable] = field(default_factory=list)
    numbers: list[Variable] = field(default_factory=list)  # likely to be bound to one

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def fresh(self) -> Variable:
        self.variables.append(Variable())
        return self.variables[-1]

    def variable(self, fresh: float = 0.3) -> Variable:
        if not self.variables or self.chance(fresh):
            return self.fresh()
        return self.random.choice(self.variables)

    def constant(self) -> Term:
        return self.random.choice([*EDGE_NUMBERS, '"text"'] if self.chance(0.12) else CONSTANTS)

    def term(self, depth: int = 2, variable: float = 0.5, fresh: float = 0.3) -> Term:
        if self.chance(variable):
            return self.variable(fresh)
        if depth == 0 or self.chance(0.4):
            return self.constant()
        if self.chance(0.04):
            return make_list([self.term(0, 0.1) for _ in range(15)], self.term(0))
        name, arity = self.random.choice(FUNCTORS)
        return (name, *(self.term(depth - 1, 0.55, fresh) for _ in range(arity)))

    def expression(self, depth: int = 2) -> Term:
        if depth == 0 or self.chance(0.4):
            if self.numbers and self.chance(0.65):
                return self.random.choice(self.numbers)
            if self.chance(0.08):
                return self.variable(0.1)
            return self.random.choice(EDGE_NUMBERS if self.chance(0.2) else range(-2, 5))
        name = self.random.choice([*"++--**", "//", "mod", "/\\", "\\/", "<<", ">>", "abs"])
        if name == "abs":
            return (name, self.expression(depth - 1))
        if name in ("<<", ">>"):
            return (name, self.expression(depth - 1), self.random.choice([0, 1, 3, 59, 64]))
        return (name, self.expression(depth - 1), self.expression(depth - 1))

    def number(self, fresh: float) -> Variable:
        self.numbers.append(self.variable(fresh))
        return self.numbers[-1]

    def call(self) -> Term:
        if not self.callees:
            return ("between", 0, 1, self.number(1))
        name, arity = self.random.choice(self.callees)
        arguments = [self.term(2, 0.75, 0.45) for _ in range(arity)]
        return ("call", name, *arguments) if self.chance(0.1) else (name, *arguments)

    def test(self) -> Term:
        pick = self.random.choice
        match self.random.randrange(4):
            case 0:
                return (pick(list(TYPE_TESTS)), self.term(1, 0.95, 0.05))
            case 1:
                return (pick(list(COMPARISONS)), self.expression(1), self.expression(1))
            case 2:
                return (pick(["==", "\\==", "\\=", *ORDERS]), self.variable(0.05), self.term(1, 0.3))
        return ("=", self.variable(0.05), self.term(1, 0.2))

    def simple_goal(self) -> Term:
        def assignment() -> Term:
            expression = self.expression()
            return ("is", self.number(0.9), expression)

        makers = [
            (30, self.call),
            (8, self.test),
            (10, assignment),
            (14, lambda: ("=", self.term(2, 0.85, 0.4), self.term(3, 0.3))),
            (8, lambda: ("note", ("n", self.term(), self.variable(0)))),
            (7, lambda: "!"),
            (3, lambda: self.random.choice(["true", "fail", "garbage_collect"])),
            (3, lambda: ("between", 1, self.random.randint(1, 3), self.number(1))),
            (1, lambda: ("set_prolog_flag", "occurs_check", self.random.choice(FLAG_VALUES))),
            (1, lambda: ("throw", ("ball", self.term()))),
            (1, lambda: ("copy_term", self.term(), self.variable(0.7))),
            (1, lambda: ("arg", self.random.randint(1, 2), self.term(1, 0.4), self.term(1, 0.8))),
            (1, lambda: ("functor", self.variable(), *self.random.choice(FUNCTORS[:4]))),
            (1, lambda: ("compare", self.fresh(), self.term(), self.term(1, 0.1))),
        ]
        weights, choices = zip(*makers)
        return self.random.choices(choices, weights)[0]()

    def goal(self, depth: int) -> Term:
        if depth == 0 or self.chance(0.62):
            return self.simple_goal()

        def inner() -> Term:
            return self.body(depth - 1, 3)

        def condition() -> Term:
            return self.test() if self.chance(0.55) else inner()

        def catcher() -> Term:
            return ("error", Variable(), Variable()) if self.chance(0.6) else ("ball", self.term())

        makers = [
            (8, lambda: (";", ("->", condition(), inner()), inner())),
            (2, lambda: (";", ("*->", inner(), inner()), inner())),
            (1, lambda: ("->", condition(), inner())),
            (5, lambda: (";", inner(), inner())),
            (2, lambda: ("\\+", condition())),
            (3, lambda: (self.random.choice(["once", "ignore", "call"]), inner())),
            (1, lambda: ("forall", inner(), inner())),
            (3, lambda: ("findall", self.term(), inner(), self.fresh())),
            (4, lambda: ("catch", inner(), catcher(), inner())),
        ]
        weights, choices = zip(*makers)
        return self.random.choices(choices, weights)[0]()

    def body(self, depth: int, longest: int) -> Term:
        return conjunction([self.goal(depth) for _ in range(self.random.randint(1, longest))])


def conjunction(goals: list[Term]) -> Term:
    return goals[0] if len(goals) == 1 else (",", goals[0], conjunction(goals[1:]))


def table(random: Random, name: str, arity: int) -> list[Term]:
    """Facts, sometimes enough for a hashed index."""
    scopes = [Scope(random, []) for _ in range(random.choice([2, 3, 5, 20]))]
    heads = [(name, *(scope.term(1, 0.2, 0.7) for _ in range(arity))) for scope in scopes]
    return [(":-", head, "true") for head in heads]


def rule(scope: Scope, name: str, arity: int) -> Term:
    head = (name, *(scope.term(3, 0.65, 0.8) for _ in range(arity)))
    guard = [scope.test(), "!"][: scope.random.choice([0, 0, 0, 1, 2])]
    return (":-", head, conjunction([*guard, scope.body(2, 4)]))


def loop(scope: Scope, name: str, arity: int) -> Term:
    """A clause that recurses on one argument and shuffles the others."""
    rest = Variable()
    place = scope.random.randrange(arity)
    head = [scope.term(1, 0.8, 0.9) for _ in range(arity)]
    head[place] = (".", scope.term(1, 0.8, 0.8), rest)
    goals = [scope.goal(1) for _ in range(scope.random.randint(0, 2))]
    call = [scope.term(1, 0.8, 0.1) for _ in range(arity)]
    call[place] = rest
    goals.insert(scope.random.randint(0, len(goals)), (name, *call))
    return (":-", (name, *head), conjunction([("nonvar", rest), *goals]))


def program(random: Random, prefix: str) -> tuple[list[Term], list[Term]]:
    """The clauses, and goals to ask. Every predicate's name begins with the prefix."""
    clauses: list[Term] = []
    goals: list[Term] = []
    predicates: list[Predicate] = []
    for number in range(6):
        name, arity = f"{prefix}_{number}", random.choice([1, 2, 2, 3, 3, 4, 7])
        if number < 2:
            clauses += table(random, name, arity)
        else:
            makers = random.choices([rule, loop], [5, 1], k=random.randint(1, 4))
            clauses += [make(Scope(random, predicates), name, arity) for make in makers]
        predicates = [*predicates, (name, arity)]
        for variable in (1, 0.7, 0.5, 0.3):
            scope = Scope(random, [])
            arguments = [scope.term(2, variable, 0.85) for _ in range(arity)]
            if scope.chance(0.3):
                arguments[random.randrange(arity)] = make_list([scope.term(1) for _ in range(3)])
            goals.append((name, *arguments))
    return clauses, goals + [Scope(random, predicates).body(2, 3) for _ in range(3)]
