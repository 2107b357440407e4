"""A Prolog interpreter that is as plain as can be, for Hornet's answers to be held against.

A term is a Variable, an int, a float, a str (the source text of an atom or a string), or a tuple
of a name and arguments. Solving a goal yields one dict of bindings for each answer.
"""

import operator
from dataclasses import dataclass, field
from typing import Iterator, Optional, Union

MOST_STEPS = 600
LARGEST_TERM = 300
UNSPECIFIED = "unspecified"  # stands for the details of an error


class Variable:
    pass


Term = Union[Variable, int, float, str, tuple]
Bindings = dict[Variable, Term]
Answers = Iterator[Bindings]


class Undecided(Exception):
    """The run is too long, or depends on something that Prolog leaves open."""


class Cut(Exception):
    """Raised on backtracking into a cut. Each call that a cut can end has its own."""


@dataclass
class Thrown(Exception):
    ball: Term


def error() -> Thrown:
    return Thrown(("error", UNSPECIFIED, UNSPECIFIED))


def make_list(items: list[Term], tail: Term = "[]") -> Term:
    for item in reversed(items):
        tail = (".", item, tail)
    return tail


def source(term: Term, names: dict[Variable, str]) -> str:
    if isinstance(term, Variable):
        return names.setdefault(term, f"V{len(names)}")
    if isinstance(term, float):
        return f"{term:.17e}"
    if not isinstance(term, tuple):
        return f"({term})" if term in ("<", "=", ">") else str(term)
    name, *parts = term[0], *(source(part, names) for part in term[1:])
    if name == ".":
        return f"[{parts[0]}|{parts[1]}]"
    if len(parts) == 2 and not name[0].isalpha():
        return f"({parts[0]} {name} {parts[1]})"
    return f"{name}({', '.join(parts)})"


def walk(term: Term, bindings: Bindings) -> Term:
    while isinstance(term, Variable) and term in bindings:
        term = bindings[term]
    return term


def subterms(term: Term, bindings: Bindings) -> list[Term]:
    found = [walk(term, bindings)]
    for node in found:
        if len(found) > LARGEST_TERM:
            raise Undecided
        if isinstance(node, tuple):
            found += [walk(part, bindings) for part in node[1:]]
    return found


def copy(term: Term, bindings: Bindings) -> Term:
    fresh = {node: Variable() for node in subterms(term, bindings) if isinstance(node, Variable)}

    def rebuild(node: Term) -> Term:
        node = walk(node, bindings)
        if isinstance(node, tuple):
            return (node[0], *map(rebuild, node[1:]))
        return fresh[node] if isinstance(node, Variable) else node

    return rebuild(term)


def symbol(term: Term) -> object:
    return (term[0], len(term)) if isinstance(term, tuple) else (type(term), repr(term))


def order_key(term: Term, bindings: Bindings) -> tuple:
    term = walk(term, bindings)
    if isinstance(term, Variable):
        return (0, term)  # two different ones have no order, which raises TypeError
    if isinstance(term, str):
        return (2 if term.startswith('"') else 3, term)
    if isinstance(term, tuple):
        return (4, len(term), term[0], *(order_key(part, bindings) for part in term[1:]))
    return (1, term, isinstance(term, int))


def compare(left: Term, right: Term, bindings: Bindings) -> str:
    one, other = order_key(left, bindings), order_key(right, bindings)
    try:
        return "=" if one == other else "<" if one < other else ">"
    except TypeError as unordered:
        raise Undecided from unordered


def truncating_division(left: int, right: int) -> int:
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


FUNCTIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul}
INTEGER_FUNCTIONS = {
    "//": truncating_division,
    "mod": operator.mod,
    "/\\": operator.and_,
    "\\/": operator.or_,
    "<<": operator.lshift,
    ">>": operator.rshift,
}
COMPARISONS = {
    "<": operator.lt,
    ">": operator.gt,
    "=<": operator.le,
    ">=": operator.ge,
    "=:=": operator.eq,
    "=\\=": operator.ne,
}
ORDERS = {"@<": "<", "@>": ">", "@=<": "<=", "@>=": ">="}
TYPE_TESTS = {
    "var": lambda term: isinstance(term, Variable),
    "nonvar": lambda term: not isinstance(term, Variable),
    "atom": lambda term: isinstance(term, str) and not term.startswith('"'),
    "integer": lambda term: isinstance(term, int),
    "float": lambda term: isinstance(term, float),
    "number": lambda term: isinstance(term, (int, float)),
    "atomic": lambda term: isinstance(term, (int, float, str)),
    "compound": lambda term: isinstance(term, tuple),
}


def evaluate(term: Term, bindings: Bindings) -> Union[int, float]:
    match walk(term, bindings):
        case int(value) | float(value):
            return value
        case (".", _, _):
            raise Undecided
        case ("abs", operand):
            return abs(evaluate(operand, bindings))
        case (name, left, right) if name in FUNCTIONS or name in INTEGER_FUNCTIONS:
            operands = evaluate(left, bindings), evaluate(right, bindings)
            if max(map(abs, operands)) > 1e100:
                raise Undecided
            try:
                return (FUNCTIONS | INTEGER_FUNCTIONS)[name](*checked(name, operands))
            except ZeroDivisionError:
                pass
    raise error()


def checked(name: str, operands: tuple) -> tuple:
    if any(isinstance(operand, float) for operand in operands):
        if name in INTEGER_FUNCTIONS:
            raise error()
        if any(isinstance(operand, int) and abs(operand) > 2**53 for operand in operands):
            raise Undecided  # how the integer is rounded is left open
    return operands


@dataclass
class Interpreter:
    clauses: list[Term]
    occurs_check: bool
    notes: list[Term] = field(default_factory=list)
    steps: int = 0

    def run(self, goal: Term) -> list[Term]:
        """What the goal passes to note/1, with each answer, and last the ball that ends it."""
        try:
            for bindings in self.call(goal, {}):
                self.notes.append(copy(goal, bindings))
        except Thrown as thrown:
            self.notes.append("error" if thrown.ball[0] == "error" else thrown.ball)
        except RecursionError as too_deep:
            raise Undecided from too_deep
        return self.notes

    def unify(self, left: Term, right: Term, bindings: Bindings) -> Answers:
        bindings = dict(bindings)
        pending = [(left, right)]
        while pending:
            one, other = (walk(term, bindings) for term in pending.pop())
            if isinstance(other, Variable):
                one, other = other, one
            if one is other:
                continue
            if isinstance(one, Variable):
                if any(node is one for node in subterms(other, bindings)):
                    if self.occurs_check:
                        return
                    raise Undecided
                bindings[one] = other
            elif symbol(one) != symbol(other):
                return
            elif isinstance(one, tuple):
                pending += zip(one[1:], other[1:])
        yield bindings

    def call(self, goal: Term, bindings: Bindings) -> Answers:
        yield from self.until_cut(self.solve(goal, bindings, cut := Cut()), cut)

    def first(self, goal: Term, bindings: Bindings) -> Optional[Bindings]:
        return next(self.call(goal, bindings), None)

    @staticmethod
    def until_cut(answers: Answers, cut: Cut) -> Answers:
        try:
            yield from answers
        except Cut as raised:
            if raised is not cut:
                raise

    def solve(self, goal: Term, bindings: Bindings, cut: Cut) -> Answers:
        self.steps += 1
        if self.steps > MOST_STEPS:
            raise Undecided
        match goal:
            case "!":
                yield bindings
                raise cut
            case (",", first, second):
                for answer in self.solve(first, bindings, cut):
                    yield from self.solve(second, answer, cut)
            case (";", ("->", condition, then), otherwise):
                yield from self.solve((";", ("*->", ("once", condition), then), otherwise), bindings, cut)
            case (";", ("*->", condition, then), otherwise):
                answer = None
                for answer in self.call(condition, bindings):
                    yield from self.solve(then, answer, cut)
                if answer is None:
                    yield from self.solve(otherwise, bindings, cut)
            case (";", first, second):
                yield from self.solve(first, bindings, cut)
                yield from self.solve(second, bindings, cut)
            case ("->", _, _):
                yield from self.solve((";", goal, "fail"), bindings, cut)
            case _:
                yield from self.solve_opaque(goal, bindings)

    def solve_opaque(self, goal: Term, bindings: Bindings) -> Answers:
        match goal:
            case ("call", called):
                yield from self.call(called, bindings)
            case ("call", str(name), *arguments):
                yield from self.call((name, *arguments), bindings)
            case ("once", called):
                if (answer := self.first(called, bindings)) is not None:
                    yield answer
            case ("ignore", called):
                yield self.first((";", ("once", called), "true"), bindings)
            case ("\\+", called):
                if self.first(called, bindings) is None:
                    yield bindings
            case ("forall", each, test):
                yield from self.call(("\\+", (",", ("call", each), ("\\+", test))), bindings)
            case ("findall", template, called, result):
                answers = [copy(template, answer) for answer in self.call(called, bindings)]
                yield from self.unify(result, make_list(answers), bindings)
            case ("throw", ball):
                raise Thrown(copy(ball, bindings))
            case ("catch", called, catcher, recovery):
                try:
                    yield from self.call(called, bindings)
                except Thrown as thrown:
                    if (answer := next(self.unify(catcher, thrown.ball, bindings), None)) is None:
                        raise
                    yield from self.call(recovery, answer)
            case (name, *arguments):
                yield from self.primitive((name, *(walk(a, bindings) for a in arguments)), bindings)
            case _:
                yield from self.primitive((goal,), bindings)

    def primitive(self, goal: tuple, bindings: Bindings) -> Answers:
        def when(holds: bool) -> list[Bindings]:
            return [bindings] if holds else []

        match goal:
            case ("true" | "fail" | "garbage_collect" as name,):
                yield from when(name != "fail")
            case ("set_prolog_flag", "occurs_check", value):
                self.occurs_check = value == "true"
                yield bindings
            case ("note", term):
                self.notes.append(copy(term, bindings))
                yield bindings
            case ("=", left, right):
                yield from self.unify(left, right, bindings)
            case ("\\=", left, right):
                yield from when(not list(self.unify(left, right, bindings)))
            case ("==" | "\\==" as name, left, right):
                same = order_key(left, bindings) == order_key(right, bindings)
                yield from when(same == (name == "=="))
            case (name, left, right) if name in ORDERS:
                yield from when(compare(left, right, bindings) in ORDERS[name])
            case ("compare", order, left, right):
                if not isinstance(order, Variable):
                    raise Undecided
                yield from self.unify(order, compare(left, right, bindings), bindings)
            case (name, term) if name in TYPE_TESTS:
                yield from when(TYPE_TESTS[name](term))
            case ("is", result, expression):
                yield from self.unify(result, evaluate(expression, bindings), bindings)
            case (name, left, right) if name in COMPARISONS:
                values = evaluate(left, bindings), evaluate(right, bindings)
                yield from when(COMPARISONS[name](*checked(name, values)))
            case ("between", low, high, Variable() as number):
                yield from ({**bindings, number: value} for value in range(low, high + 1))
            case ("copy_term", term, result):
                yield from self.unify(result, copy(term, bindings), bindings)
            case ("arg", position, term, argument):
                if not isinstance(term, tuple):
                    raise error()
                if position < len(term):
                    yield from self.unify(argument, term[position], bindings)
            case ("functor", Variable() as term, name, arity):
                yield {**bindings, term: (name, *(Variable() for _ in range(arity)))}
            case ("functor", term, name, arity):
                yield from when(symbol(term) == (name, arity + 1))
            case _:
                yield from self.until_cut(self.resolve(goal, bindings, cut := Cut()), cut)

    def resolve(self, goal: tuple, bindings: Bindings, cut: Cut) -> Answers:
        if goal[0] == "between":
            raise Undecided
        for clause in self.clauses:
            if symbol(clause[1]) == symbol(goal):
                _, head, body = copy(clause, {})
                for answer in self.unify(head, goal, bindings):
                    yield from self.solve(body, answer, cut)
