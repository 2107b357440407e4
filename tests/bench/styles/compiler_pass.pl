% Folds the constants in an expression, compiles it to stack code, and runs that.
benchmark(_) :-
    expression(12, 1, Expression),
    simplify(Expression, Simple),
    phrase(code(Simple), Code),
    list_to_assoc([x-3, y-5], Variables),
    foldl(execute(Variables), Code, [], [Value]),
    mapsubterms([Name, Number]>>get_assoc(Name, Variables, Number), Expression, Ground),
    Value =:= Ground.

expression(0, Seed, Leaf) :- !, Pick is Seed mod 5, nth0(Pick, [x, 0, y, 1, 2], Leaf).
expression(Depth, Seed, Expression) :-
    Below is Depth - 1,
    Pick is Seed mod 3,
    nth0(Pick, [+, -, *], Operator),
    LeftSeed is (Seed * 31 + 7) mod 1009,
    RightSeed is (Seed * 17 + 3) mod 1013,
    expression(Below, LeftSeed, Left),
    expression(Below, RightSeed, Right),
    Expression =.. [Operator, Left, Right].

simplify(Leaf, Leaf) :- atomic(Leaf), !.
simplify(Expression, Simple) :-
    Expression =.. [Operator|Operands],
    maplist(simplify, Operands, Simplified),
    Rebuilt =.. [Operator|Simplified],
    rewrite(Rebuilt, Simple).

rewrite(0 + X, Result) => Result = X.
rewrite(1 * X, Result) => Result = X.
rewrite(_ * 0, Result) => Result = 0.
rewrite(X - X, Result) => Result = 0.
rewrite(Constant, Result), Constant =.. [_, A, B], number(A), number(B) => Result is Constant.
rewrite(Other, Result) => Result = Other.

code(Number) --> { number(Number) }, !, [push(Number)].
code(Name) --> { atom(Name) }, !, [load(Name)].
code(Expression) --> { Expression =.. [Operator, A, B] }, code(A), code(B), [apply(Operator)].

execute(_, push(Number), Stack, [Number|Stack]).
execute(Variables, load(Name), Stack, [Value|Stack]) :- get_assoc(Name, Variables, Value).
execute(_, apply(Operator), [B, A|Stack], [Value|Stack]) :- Goal =.. [Operator, A, B], Value is Goal.
