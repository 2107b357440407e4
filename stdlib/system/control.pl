% Control. The compiler unfolds most of these where they are called, so a clause below that seems to
% call itself is the definition that call/1 finds.
:- module('$control',
          [ call/1, call/2, call/3, call/4, call/5, call/6, call/7, call/8, call/9, call/10, call/11,
            (\+)/1, not/1, (\=)/2, once/1, ignore/1, forall/2, findall/3, findall/4, between/3,
            repeat/0, '$body'/3, '$member'/2, '$wake'/3
          ]).

:- meta_predicate
    call(0), call(1, ?), call(2, ?, ?), call(3, ?, ?, ?), call(4, ?, ?, ?, ?),
    call(5, ?, ?, ?, ?, ?), call(6, ?, ?, ?, ?, ?, ?), call(7, ?, ?, ?, ?, ?, ?, ?),
    call(8, ?, ?, ?, ?, ?, ?, ?, ?), call(9, ?, ?, ?, ?, ?, ?, ?, ?, ?),
    call(:, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?),
    \+(0), not(0), once(0), ignore(0), forall(0, 0), findall(?, 0, -), findall(?, 0, -, ?).

%!  :First , :Second is nondet.
%!  :Either ; :Or is nondet.
%!  :If -> :Then is nondet.
%!  :If *-> :Then is nondet.
%
%   Both goals hold; one of them holds; Then holds for the first answer of If; or for each. In
%   `If -> Then ; Else`, Else runs if If has no answer.
%
%   ?- ( 1 < 2 -> Word = less ; Word = more ).
%   Word = less.

%!  true is det.
%!  fail is failure.
%!  false is failure.
%!  ! is det.
%
%   The goal that holds, the goal that does not, and the cut, which holds and discards the choices
%   made since its clause was entered.
%
%   ?- member(X, [a, b]), !.
%   X = a.

%!  catch(:Goal, ?Catcher, :Recovery) is nondet.
%!  throw(+Ball) is erroneous.
%
%   A Ball thrown inside Goal undoes its work. If Ball unifies with Catcher, Recovery then runs.
%
%   ?- catch(throw(oops), Ball, true).
%   Ball = oops.

%!  call(:Goal) is nondet.
%!  call(:Goal, ?Extra, ...) is nondet.
%
%   Runs Goal, with any extra arguments added to its own. A cut inside goes no further than Goal.
%
%   ?- call(plus(1), 2, X).
%   X = 3.

call(G) :- call(G).
call(G, A) :- call(G, A).
call(G, A, B) :- call(G, A, B).
call(G, A, B, C) :- call(G, A, B, C).
call(G, A, B, C, D) :- call(G, A, B, C, D).
call(G, A, B, C, D, E) :- call(G, A, B, C, D, E).
call(G, A, B, C, D, E, F) :- call(G, A, B, C, D, E, F).
call(G, A, B, C, D, E, F, H) :- call(G, A, B, C, D, E, F, H).
call(G, A, B, C, D, E, F, H, I) :- call(G, A, B, C, D, E, F, H, I).
call(G, A, B, C, D, E, F, H, I, J) :- call(G, A, B, C, D, E, F, H, I, J).
call(G, A, B, C, D, E, F, H, I, J, K) :- call(G, A, B, C, D, E, F, H, I, J, K).

%!  \+(:Goal) is semidet.
%!  not(:Goal) is semidet.
%
%   Goal has no answer. Binds nothing.
%
%   ?- \+ member(c, [a,b]).
%   true.

\+ Goal :- \+ call(Goal).
not(Goal) :- \+ call(Goal).

%!  \=(@A, @B) is semidet.
%
%   A and B do not unify.
%
%   ?- f(X, X) \= f(a, b).
%   true.

A \= B :- \+ A = B.

%!  once(:Goal) is semidet.
%
%   The first answer of Goal.
%
%   ?- once(member(X, [a,b])).
%   X = a.

once(Goal) :- call(Goal), !.

%!  ignore(:Goal) is det.
%
%   The first answer of Goal, or success if it has none.
%
%   ?- ignore(member(_, [])).
%   true.

ignore(Goal) :- ( call(Goal) -> true ; true ).

%!  forall(:Condition, :Action) is semidet.
%
%   Action succeeds for every answer of Condition. Binds nothing.
%
%   ?- forall(member(X, [1,2]), X > 0).
%   true.

forall(Condition, Action) :- \+ ( call(Condition), \+ call(Action) ).

%!  findall(?Template, :Goal, -List) is det.
%!  findall(?Template, :Goal, -List, ?Tail) is det.
%
%   List holds a copy of Template for each answer of Goal, in order, and ends in Tail if given.
%
%   ?- findall(X-Y, append(X, Y, [a]), Splits).
%   Splits = [[]-[a], [a]-[]].

findall(Template, Goal, List) :- findall(Template, call(Goal), List).

findall(Template, Goal, List, Tail) :-
    '$bag_open'([]),
    (   call(Goal),
        '$bag_add'(Template),
        fail
    ;   '$bag_close'(List, Tail)
    ).

%!  between(+Low, +High, ?N) is nondet.
%
%   N is each integer from Low to High in turn. High may be inf or infinite.
%
%   ?- between(1, 2, N).
%   N = 1 ;
%   N = 2.

between(Low, High, N) :-
    (   integer(Low), integer(High), var(N)
    ->  Low =< High,
        count_up(Low, High, N)
    ;   check_bound(Low),
        ( High == inf -> true ; High == infinite -> true ; check_bound(High) ),
        (   var(N)
        ->  count_on(Low, N)
        ;   check_bound(N),
            Low =< N,
            ( integer(High) -> N =< High ; true )
        )
    ).

count_up(Low, High, N) :-
    (   Low < High
    ->  (   N = Low
        ;   Next is Low + 1,
            count_up(Next, High, N)
        )
    ;   N = Low
    ).

count_on(N, N).
count_on(Low, N) :-
    Next is Low + 1,
    count_on(Next, N).

check_bound(N) :-
    (   integer(N)
    ->  true
    ;   var(N)
    ->  throw(error(instantiation_error, context(system:between/3, _)))
    ;   throw(error(type_error(integer, N), context(system:between/3, _)))
    ).

%!  repeat is multi.
%
%   Succeeds again each time that it is backtracked into.
%
%   ?- repeat, !.
%   true.

repeat.
repeat :- repeat.

% Runs a control construct that was built at run time. No goal in it is a variable, and its cuts go
% back to Level.
'$body'((First, Second), Module, Level) :-
    !,
    '$body'(First, Module, Level),
    '$body'(Second, Module, Level).
'$body'((Either ; Or), Module, Level) :-
    !,
    branches(Either, Or, Module, Level).
'$body'((If -> Then), Module, Level) :-
    !,
    branches((If -> Then), fail, Module, Level).
'$body'((If *-> Then), Module, Level) :-
    !,
    branches((If *-> Then), fail, Module, Level).
'$body'(!, _, Level) :-
    !,
    '$cut'(Level).
'$body'(Module:Goal, _, Level) :-
    atom(Module),
    !,
    '$body'(Goal, Module, Level).
'$body'(Goal, Module, _) :-
    call(Module:Goal).

branches((If -> Then), Else, Module, Level) :-
    !,
    (   '$choice'(Local),
        '$body'(If, Module, Local)
    ->  '$body'(Then, Module, Level)
    ;   '$body'(Else, Module, Level)
    ).
branches((If *-> Then), Else, Module, Level) :-
    !,
    (   '$choice'(Local),
        '$body'(If, Module, Local)
    *-> '$body'(Then, Module, Level)
    ;   '$body'(Else, Module, Level)
    ).
branches(Either, Or, Module, Level) :-
    (   '$body'(Either, Module, Level)
    ;   '$body'(Or, Module, Level)
    ).

'$member'(Item, [First|Rest]) :- member_(Rest, First, Item).

member_(_, Item, Item).
member_([Next|Rest], _, Item) :- member_(Rest, Next, Item).

% The machine calls this when a variable with these attributes has been bound to Value. Later is
% `true`, or the same goal for the next variable.
'$wake'(Attributes, Value, Later) :-
    hooks(Attributes, Value),
    ( Later == true -> true ; call(Later) ).

hooks([], _).
hooks(att(Module, Attribute, Rest), Value) :-
    call(Module:attr_unify_hook, Attribute, Value),
    hooks(Rest, Value).
