% terms.pl: the built-in predicates on terms that are not hot enough for C++.
:- module('$terms',
          [ term_subsumer/3,
            functor/4,
            rational/3,
            var_number/2,
            is_most_general_term/1,
            copy_term/4,
            term_hash/4,
            '$memberchk'/2
          ]).

%!  term_subsumer(@A, @B, -General) is det.
%
%   General is the most specific term of which both A and B are instances.
%
%   ?- term_subsumer(f(a,b,a), f(c,b,c), f(X,Y,Z)).
%   X = Z, Y = b.

term_subsumer(A, B, General) :-
    must_be(acyclic, A),
    must_be(acyclic, B),
    generalise(A, B, Outline, Differences, []),
    keysort(Differences, Sorted),
    share_variables(Sorted),
    General = Outline.

generalise(A, B, General) -->
    (   { same_term(A, B) }
    ->  { General = A }
    ;   { compound(A), compound(B), functor(A, Name, Arity), functor(B, Name, Arity) }
    ->  { functor(General, Name, Arity) },
        generalise_arguments(Arity, A, B, General)
    ;   [(A-B)-General]
    ).

generalise_arguments(0, _, _, _) --> !.
generalise_arguments(Position, A, B, General) -->
    { arg(Position, A, Left), arg(Position, B, Right), arg(Position, General, Argument),
      Previous is Position - 1
    },
    generalise(Left, Right, Argument),
    generalise_arguments(Previous, A, B, General).

share_variables([Difference-Variable, Next-NextVariable|Rest]) :-
    !,
    (   Difference == Next
    ->  Variable = NextVariable
    ;   true
    ),
    share_variables([Next-NextVariable|Rest]).
share_variables(_).

%!  functor(?Term, ?Name, ?Arity, ?Type) is semidet.
%
%   As functor/3. Type is `atom`, `compound` or `atomic`; `callable` stands for the first two.
%
%   ?- functor(point(1,2), Name, Arity, Type).
%   Name = point, Arity = 2, Type = compound.

functor(Term, Name, Arity, Type) :-
    functor(Term, Name, Arity),
    (   Type == callable
    ->  callable(Term)
    ;   compound(Term)
    ->  Type = compound
    ;   atom(Term), Type = atom
    ->  true
    ;   Type = atomic
    ).

%!  rational(@Term, -Numerator, -Denominator) is semidet.
%
%   Term is a rational number with these parts. The only ones are the integers.
%
%   ?- rational(7, Numerator, Denominator).
%   Numerator = 7, Denominator = 1.

rational(Term, Numerator, 1) :-
    integer(Term),
    Numerator = Term.

%!  var_number(@Term, -Number) is semidet.
%
%   Term is a variable that numbervars/3 has given this Number.
%
%   ?- var_number('$VAR'(3), Number).
%   Number = 3.

var_number(Term, Number) :-
    nonvar(Term),
    Term = '$VAR'(Number).

%!  is_most_general_term(@Term) is semidet.
%
%   Term is an atom, or a compound or list that holds only distinct variables without attributes.
%
%   ?- is_most_general_term(f(_, _)).
%   true.

is_most_general_term(Term) :-
    callable(Term),
    (   Term = [_|_]
    ->  is_list(Term),
        Parts = Term
    ;   Term =.. [_|Parts]
    ),
    term_variables(Parts, Variables),
    Variables == Parts,
    term_attvars(Variables, []).

%!  copy_term(@Variables, @Term, -NewVariables, -Copy) is det.
%
%   Copy is Term with fresh variables for those in Variables only.
%
%   ?- copy_term([X], f(X,Y), [a], Copy).
%   Copy = f(a, Y).

copy_term(Variables, Term, NewVariables, Copy) :-
    term_variables(Variables, Old),
    term_variables(Old-Term, All),
    copy_term_nat(t(All, Variables, Term), t(Fresh, Renamed, Instance)),
    copy_term(Old, New),
    append(Old, Others, All),
    append(New, Others, Fresh),
    NewVariables-Copy = Renamed-Instance.

%!  term_hash(@Term, +Depth, +Range, -Hash) is det.
%
%   Hash lies between 0 and Range - 1, and depends on the top Depth levels of Term. It stays
%   unbound if there is a variable in them.
%
%   ?- term_hash(f(_), 1, 1, Shallow), term_hash(f(_), 2, 1, Deep).
%   Shallow = 0.

term_hash(Term, Depth, Range, Hash) :-
    must_be(nonneg, Depth),
    must_be(positive_integer, Range),
    top_levels(Depth, Term, Top),
    term_hash(Top, Whole),
    (   var(Whole)
    ->  true
    ;   Hash is Whole mod Range
    ).

top_levels(0, _, []) :- !.
top_levels(Depth, Term, Top) :-
    (   compound(Term)
    ->  Below is Depth - 1,
        Term =.. [Name|Arguments],
        maplist(top_levels(Below), Arguments, Tops),
        Top =.. [Name|Tops]
    ;   Top = Term
    ).

% The rest of memberchk/2, from the first item that would wake a goal.
'$memberchk'(Item, [First|Rest]) :-
    (   Item = First
    ->  true
    ;   memberchk(Item, Rest)
    ).
