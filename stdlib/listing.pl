% listing.pl: shows clauses as source text, laid out as SWI-Prolog does.
:- module(listing,
          [listing/0, listing/1, listing/2, portray_clause/1, portray_clause/2, portray_clause/3]).

:- use_module(library(diagnostics/written)).
:- use_module(library(listing/layout)).

:- meta_predicate listing(:), listing(:, +).

%!  listing is det.
%
%   Shows every predicate of the module `user`.
%
%   ?- assertz(sunny), with_output_to(string(Text), listing).
%   Text = ":- dynamic sunny/0.\n\nsunny.\n\n".

listing :-
    forall(( own_predicate(user, _, _, Head), \+ is_unused_hook(user:Head) ),
           list_predicate(user, user, Head, source)).

is_unused_hook(Head) :-
    predicate_property(Head, multifile),
    predicate_property(Head, number_of_clauses(0)).

%!  listing(:What) is det.
%!  listing(:What, +Options) is det.
%
%   Shows the clauses of Name/Arity, of Name//Arity, of all predicates called Name, or of each in
%   a list of these. Given a term such as likes(tom, _), it shows those whose head unifies. With
%   the option variable_names(generated), variables are A, B and so on, not as in the source.
%
%   ?- assertz(age(tom, 7)), with_output_to(string(Text), listing(age)).
%   Text = ":- dynamic age/2.\n\nage(tom, 7).\n\n".

listing(What) :-
    listing(What, []).

listing(Qualified, Options) :-
    option(variable_names(Naming), Options, source),
    must_be(oneof([source, generated]), Naming),
    strip_module(Qualified, Context, Asked),
    (   subsumes_term((_:_)/_, Asked),
        Asked = (Module:Name)/Arity,
        atom(Module)
    ->  What = Name/Arity
    ;   Module-What = Context-Asked
    ),
    must_be(nonvar, What),
    (   is_list(What)
    ->  forall(member(One, What), listing(Module:One, Options))
    ;   findall(Owner-Head, matching(Module, What, Owner, Head), Matches),
        (   Matches == []
        ->  existence_error(procedure, Asked)
        ;   forall(member(Owner-Head, Matches), list_predicate(Module, Owner, Head, Naming))
        )
    ).

matching(Module, Name/Arity, Owner, Head) :-
    !,
    (   own_predicate(Module, Name, Arity, Head)
    *-> Owner = Module
    ;   atom(Name),
        between(0, 12, Arity),
        functor(Head, Name, Arity),
        predicate_property(Module:Head, defined),
        (   predicate_property(Module:Head, imported_from(Owner))
        ->  true
        ;   Owner = Module
        )
    ).
matching(Module, Name//Arity, Owner, Head) :-
    !,
    plus(Arity, 2, Full),
    matching(Module, Name/Full, Owner, Head).
matching(Module, Name, Owner, Head) :-
    atom(Name),
    !,
    matching(Module, Name/_, Owner, Head).
matching(Module, Head, Owner, Head) :-
    must_be(callable, Head),
    functor(Head, Name, Arity),
    matching(Module, Name/Arity, Owner, Head).

% In the order of names, and then of arities.
own_predicate(Module, Name, Arity, Head) :-
    findall(Name/Arity, current_predicate(Module:Name/Arity), Found),
    sort(Found, Indicators),
    member(Name/Arity, Indicators),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)).

list_predicate(Asker, Module, Head, Naming) :-
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, foreign)
    ->  format("%   Foreign: ~q~n", [system:Name/Arity])
    ;   findall(Declaration, declaration(Module:Head, Name/Arity, Declaration), Declarations),
        forall(member(Kind-Subject, Declarations),
               ( seen_from(Asker, Module, Subject, Shown), format(":- ~w ~q.~n", [Kind, Shown]) )),
        (   Declarations == []
        ->  true
        ;   nl
        ),
        forall('$clause'(Module:Head, _, Reference), list_clause(Asker, Module, Reference, Naming))
    ),
    nl.

declaration(Head, Indicator, Kind-Indicator) :-
    member(Kind, [dynamic, multifile]),
    predicate_property(Head, Kind).
declaration(Head, Indicator, (table)-Indicator) :-
    predicate_property(Head, tabled).
declaration(Head, _, (meta_predicate)-Modes) :-
    predicate_property(Head, meta_predicate(Modes)).

list_clause(Asker, Module, Reference, Naming) :-
    written_clause(Reference, Clause),
    (   Naming == source,
        source_names(Module, Reference, Clause, Names)
    ->  true
    ;   Names = []
    ),
    current_output(Stream),
    seen_from(Asker, Module, Clause, Shown),
    print_clause(Stream, Shown, Names, [module(Module)]).

% Puts Module before the head or the name in Term, if that is not the module that asks.
seen_from(Asker, Module, Term, Shown) :-
    (   ( Asker == Module ; Module == system )
    ->  Shown = Term
    ;   Term =.. [Joint, First, Rest],
        memberchk(Joint, [:-, =>, ','])
    ->  seen_from(Asker, Module, First, Qualified),
        Shown =.. [Joint, Qualified, Rest]
    ;   Shown = Module:Term
    ).

% Reads the clause again, and takes the names if expansion has not changed it.
source_names(Module, Reference, Clause, Names) :-
    \+ ground(Clause),
    clause_property(Reference, file(File)),
    clause_property(Reference, '$offset'(Offset)),
    '$source_text'(File, Text),
    catch('$read_at'(Module, Text, Offset, Read, Names, _), error(_, _), fail),
    rule_form(Read, Source),
    rule_form(Clause, Rule),
    Source =@= Rule,
    Source = Rule.

rule_form(Term, Rule) :-
    (   dcg_translate_rule(Term, Translated)
    ->  Rule = Translated
    ;   ( Term = (_ :- _) ; Term = (_ => _) )
    ->  Rule = Term
    ;   Rule = (Term :- true)
    ).

%!  portray_clause(+Clause) is det.
%
%   Writes Clause as source text, with a full stop and a new line. Its variables are called A, B
%   and so on, or `_` if they occur once.
%
%   ?- portray_clause((size(X, S) :- X > 9 -> S = large ; S = small)).
%   size(A, B) :-
%       (   A>9
%       ->  B=large
%       ;   B=small
%       ).
%   true.

portray_clause(Clause) :-
    current_output(Stream),
    portray_clause(Stream, Clause, []).

%!  portray_clause(+Stream, +Clause) is det.
%
%   As portray_clause/1, to Stream.
%
%   ?- portray_clause(user_output, name('Tom', [1,2], _)).
%   name('Tom', [1, 2], _).
%   true.

portray_clause(Stream, Clause) :-
    portray_clause(Stream, Clause, []).

%!  portray_clause(+Stream, +Clause, +Options) is det.
%
%   As portray_clause/2, with the options of write_term/3.
%
%   ?- portray_clause(user_output, same(X, X), [variable_names(['Item'=X])]).
%   same(Item, Item).
%   true.

portray_clause(Stream, Clause, Options) :-
    must_be(list, Options),
    select_option(variable_names(Names), Options, Rest, []),
    print_clause(Stream, Clause, Names, Rest).
