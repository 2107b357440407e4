% A report of `hornet unify` as LaTeX to paste into a document. It needs no package.
:- module('$unify_latex', [print_latex/1]).

:- use_module(library(unify/derivation)).
:- use_module(library(unify/input)).
:- use_module(library(unify/report)).

print_latex(report(Derivation, Outcome)) :-
    once(phrase((derivation(Derivation), outcome(Outcome)), Pieces)),
    maplist(write, Pieces).

derivation(none) --> [].
derivation(derivation(_, Equations, Rows, Ending)) -->
    ['\\[\n\\begin{array}{cll}\n  & '], set(equation, Equations), [' \\\\\n'],
    foldl(row, Rows),
    ['\\end{array}\n\\]\n'],
    (   { Ending == cut_short }
    ->  { cut_short_notice(Notice) },
        [Notice, '\n']
    ;   []
    ).

row(row(Rule, Subject, State)) -->
    ['  \\Longrightarrow & '], state(State),
    [' & \\mbox{', Rule, ': } '], subject(Rule, Subject), [' \\\\\n'].

state(fail) --> ['\\bot'].
state(equations(Equations)) --> set(equation, Equations).
state(instances(Groups, _)) -->
    { group_equations(Groups, Equations) },
    set(equation, Equations).

subject(_, Left = Right) --> !, equation(Left = Right).
subject(bind, [Variable, Term|_]) --> !, binding(Variable = Term).
subject(_, Terms) --> set(term, Terms).

outcome(unifier(Form, Bindings)) -->
    (   { Form == triangular }
    ->  { triangular_notice(Notice) },
        [Notice, '\n']
    ;   []
    ),
    ['\\[ '], set(binding, Bindings), [' \\]\n'].
outcome(occurs(Variable, Term)) -->
    ['No solution: $'], term(Variable), ['$ occurs in $'], term(Term), ['$.\n'].
outcome(clash(Left, Right, Path)) -->
    ['No solution: clash of $'], symbol(Left), ['$ and $'], symbol(Right), ['$.\n'],
    (   { capitals_hint(clash(Left, Right, Path), Hint) }
    ->  ['% ', Hint, '\n']
    ;   []
    ).

symbol(end(Name/Arity, _, _, _)) -->
    term(Name),
    (   { var(Name) }
    ->  []
    ;   [/, Arity]
    ).

set(Item, Items) --> ['\\{'], sequence(Item, Items), ['\\}'].

sequence(_, []) --> [].
sequence(Item, [First|Rest]) --> call(Item, First), foldl(after_comma(Item), Rest).

after_comma(Item, Next) --> [', '], call(Item, Next).

equation(Left = Right) --> operand(Left, 699), [' = '], operand(Right, 699).

binding(Variable = Term) --> term(Variable), [' \\mapsto '], term(Term).

term(Term) --> operand(Term, 999).

operand(Variable, _) -->
    { var(Variable) },
    !,
    { variable_name(Variable, Name),
      atom_codes(Name, Codes)
    },
    variable(Codes).
operand([First|Rest], _) --> !, ['['], term(First), list_rest(Rest), [']'].
operand(Term, Room) -->
    { infix(Term, Priority, LeftRoom, RightRoom) },
    !,
    (   { Priority > Room }
    ->  ['('], operand(Term, Priority), [')']
    ;   { Term =.. [Name, Left, Right] },
        operand(Left, LeftRoom), [' '], operator(Name), [' '], operand(Right, RightRoom)
    ).
operand(Term, _) -->
    { compound(Term) },
    !,
    { Term =.. [Name|Arguments] },
    constant(Name), ['('], sequence(term, Arguments), [')'].
operand(Constant, _) --> constant(Constant).

list_rest(Rest) --> { Rest == [] }, !.
list_rest(Rest) --> { nonvar(Rest), Rest = [Next|More] }, !, [', '], term(Next), list_rest(More).
list_rest(Tail) --> [' \\mid '], term(Tail).

infix(Term, Priority, LeftRoom, RightRoom) :-
    compound(Term),
    functor(Term, Name, 2),
    current_op(Priority, Type, Name),
    Less is Priority - 1,
    memberchk(Type-LeftRoom-RightRoom, [xfx-Less-Less, xfy-Less-Priority, yfx-Priority-Less]).

operator(->) --> !, ['\\to'].
operator(Name) --> { memberchk(Name, [+, -, *, /, =, <, >, ',']) }, !, [Name].
operator(Name) --> ['\\mathbin{'], constant(Name), ['}'].

% X12 has its digits as a subscript.
variable([Letter|Digits]) -->
    { between(0'A, 0'Z, Letter),
      forall(member(Digit, Digits), between(0'0, 0'9, Digit))
    },
    !,
    escaped(Letter),
    (   { Digits == [] }
    ->  []
    ;   ['_{'], foldl(escaped, Digits), ['}']
    ).
variable(Codes) --> word('\\mathit{', Codes).

constant(Integer) --> { integer(Integer) }, !, [Integer].
constant([]) --> !, ['[\\,]'].
constant(Constant) -->
    { format(codes(Codes), "~q", [Constant]) },
    word('\\mathrm{', Codes).

% Anything but ASCII letters and digits is safe only outside mathematics.
word(Font, Codes) -->
    (   { forall(member(Code, Codes), ( Code < 128, code_type(Code, csym) )) }
    ->  [Font]
    ;   ['\\texttt{']
    ),
    foldl(escaped, Codes),
    ['}'].

escaped(0'\\) --> !, ['\\textbackslash{}'].
escaped(0'~) --> !, ['\\textasciitilde{}'].
escaped(0'^) --> !, ['\\textasciicircum{}'].
escaped(Code) --> { greek(Code, Command) }, !, ['\\ensuremath{', Command, '}'].
escaped(Code) -->
    { char_code(Char, Code) },
    (   { sub_atom('#$%&_{} ', _, 1, _, Char) }
    ->  [\, Char]
    ;   [Char]
    ).

% LaTeX has no Greek in text. In mathematics it has no commands for letters that look Latin.
greek(Code, Command) :-
    (   between(0x3B1, 0x3C9, Code)
    ->  Position is Code - 0x3B1,
        Letters = [ alpha, beta, gamma, delta, varepsilon, zeta, eta, theta, iota, kappa, lambda, mu,
                    nu, xi, o, pi, rho, varsigma, sigma, tau, upsilon, varphi, chi, psi, omega ]
    ;   between(0x391, 0x3A9, Code),
        Position is Code - 0x391,
        Letters = [ 'A', 'B', 'Gamma', 'Delta', 'E', 'Z', 'H', 'Theta', 'I', 'K', 'Lambda', 'M',
                    'N', 'Xi', 'O', 'Pi', 'P', 'Sigma', 'Sigma', 'T', 'Upsilon', 'Phi', 'X', 'Psi',
                    'Omega' ]
    ),
    nth0(Position, Letters, Letter),
    (   atom_length(Letter, 1)
    ->  Command = Letter
    ;   atom_concat(\, Letter, Command)
    ).
