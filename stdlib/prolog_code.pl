% prolog_code.pl: takes goals and clause bodies apart, and builds them.

:- module(prolog_code,
          [ comma_list/2, semicolon_list/2, mkconj/3, mkdisj/3, is_control_goal/1,
            pi_head/2, head_name_arity/3, most_general_goal/2, extend_goal/3
          ]).

%!  comma_list(?Conjunction, ?Goals) is semidet.
%!  semicolon_list(?Disjunction, ?Goals) is semidet.
%
%   Goals holds the parts that `,` or `;` joins. Either may be given.
%
%   ?- comma_list((a,(b,c),d), Goals).
%   Goals = [a, b, c, d].

comma_list(Conjunction, Goals) :-
    joined(',', Conjunction, Goals).

semicolon_list(Disjunction, Goals) :-
    joined(;, Disjunction, Goals).

joined(Operator, Term, Parts) :-
    (   var(Term),
        is_list(Parts)
    ->  Parts = [First|Rest],
        join(Rest, First, Operator, Term)
    ;   split(Operator, Term, All, []),
        Parts = All
    ).

join([], Last, _, Last).
join([Next|Rest], First, Operator, Term) :-
    Term =.. [Operator,First,Right],
    join(Rest, Next, Operator, Right).

split(Operator, Term, Parts, Tail) :-
    (   compound(Term),
        compound_name_arguments(Term, Operator, [Left,Right])
    ->  split(Operator, Left, Parts, Middle),
        split(Operator, Right, Middle, Tail)
    ;   Parts = [Term|Tail]
    ).

%!  mkconj(+A, +B, -Conjunction) is det.
%!  mkdisj(+A, +B, -Disjunction) is det.
%
%   Joins two goals, leaving out a `true` of a conjunction and a `false` of a disjunction.
%
%   ?- mkconj(true, a, Goal).
%   Goal = a.

mkconj(A, B, Conjunction) :-
    join_unless([true], A, B, (A, B), Conjunction).

mkdisj(A, B, Disjunction) :-
    join_unless([fail, false], A, B, (A ; B), Disjunction).

join_unless(Units, A, B, Both, Goal) :-
    (   ord_memberchk(A, Units)
    ->  Goal = B
    ;   ord_memberchk(B, Units)
    ->  Goal = A
    ;   Goal = Both
    ).

%!  is_control_goal(@Goal) is semidet.
%
%   Goal is a conjunction, a disjunction, a conditional or a negation.
%
%   ?- is_control_goal((a ; b)).
%   true.

is_control_goal(Goal) :-
    nonvar(Goal),
    memberchk(Goal, [(_, _), (_ ; _), (_ -> _), (_ *-> _), \+ _]).

%!  pi_head(?Indicator, ?Head) is det.
%
%   Head is a call of the predicate Name/Arity or Name//Arity. Either may be given, with a module.
%
%   ?- pi_head(Indicator, lists:append(_,_,_)).
%   Indicator = lists:append/3.

pi_head(Indicator, Head) :-
    (   ( subsumes_term(_:_, Indicator) ; subsumes_term(_:_, Head) )
    ->  Indicator = Module:PlainIndicator,
        Head = Module:PlainHead,
        pi_head(PlainIndicator, PlainHead)
    ;   nonvar(Indicator),
        Indicator = Name//Visible
    ->  Arity is Visible + 2,
        functor(Head, Name, Arity)
    ;   Indicator = Name/Arity
    ->  functor(Head, Name, Arity)
    ;   type_error(predicate_indicator, Indicator)
    ).

%!  head_name_arity(?Head, ?Name, ?Arity) is det.
%
%   As functor/3, for heads with a module too.
%
%   ?- head_name_arity(f(a), Name, Arity).
%   Name = f, Arity = 1.

head_name_arity(Head, Name, Arity) :-
    (   ( subsumes_term(_:_, Head) ; subsumes_term(_:_, Name) )
    ->  Head = Module:PlainHead,
        Name = Module:PlainName,
        head_name_arity(PlainHead, PlainName, Arity)
    ;   functor(Head, Name, Arity)
    ).

%!  most_general_goal(+Goal, -General) is det.
%
%   General is Goal with fresh variables as its arguments.
%
%   ?- most_general_goal(f(a), _General), _General = f(b).
%   true.

most_general_goal(Goal, General) :-
    pi_head(Indicator, Goal),
    pi_head(Indicator, General).

%!  extend_goal(+Goal, +Arguments, -Extended) is det.
%
%   Extended is what call/N would call.
%
%   ?- extend_goal(plus(1), [2,3], Goal).
%   Goal = plus(1, 2, 3).

extend_goal(Goal, Arguments, Extended) :-
    (   var(Goal)
    ->  Extended =.. [call,Goal|Arguments]
    ;   Goal = Module:Plain
    ->  Extended = Module:Inner,
        extend_goal(Plain, Arguments, Inner)
    ;   Goal =.. Front,
        append(Front, Arguments, All),
        Extended =.. All
    ).
