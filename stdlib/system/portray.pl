% portray.pl: writing that lets a program show some terms in its own way.
%
% The writer runs no Prolog. So the hook sees the subterms first, outermost first, and each one
% that it takes is replaced by the text that it wrote.
:- module('$portray', [print/1, print/2, '$write_portrayed'/3]).

:- meta_predicate '$write_portrayed'(+, +, :).

%!  print(+Term) is det.
%
%   Writes Term as writeq/1 does, but first offers each subterm to portray/1, if the program
%   defines that.
%
%   ?- print('A'+1), nl.
%   'A'+1
%   true.

print(Term) :-
    current_output(Stream),
    print(Stream, Term).

%!  print(+Stream, +Term) is det.
%
%   As print/1, to Stream.
%
%   ?- print(user_output, "text"), nl.
%   "text"
%   true.

print(Stream, Term) :-
    write_term(Stream, Term, [portray(true), numbervars(true), quoted(true)]).

'$write_portrayed'(Stream, Term, Module:Options) :-
    (   memberchk(portray_goal(Goal), Options)
    ->  Hook = with_options(Module:Goal, Options)
    ;   Hook = user:portray
    ),
    (   acyclic_term(Term)
    ->  portrayed(Hook, Term, Shown)
    ;   Shown = Term
    ),
    write_term(Stream, Shown, ['$verbatim'(true)|Options]).

with_options(Goal, Options, Term) :-
    call(Goal, Term, Options).

portrayed(_, Term, Term) :-
    var(Term),
    !.
portrayed(Hook, Term, '$verbatim'(Text)) :-
    findall(Written, with_output_to(string(Written), call(Hook, Term)), [Text]),
    !.
portrayed(Hook, [Item|Items], Shown) :-
    !,
    portrayed_items([Item|Items], Hook, Shown).
portrayed(Hook, Term, Shown) :-
    compound(Term),
    Term \= '$VAR'(_),
    !,
    Term =.. [Name|Arguments],
    portrayed_items(Arguments, Hook, ShownArguments),
    Shown =.. [Name|ShownArguments].
portrayed(_, Term, Term).

% The hook does not see the tails of a list.
portrayed_items(List, Hook, Shown) :-
    (   List == []
    ->  Shown = []
    ;   nonvar(List),
        List = [Item|Items]
    ->  Shown = [ShownItem|ShownItems],
        portrayed(Hook, Item, ShownItem),
        portrayed_items(Items, Hook, ShownItems)
    ;   portrayed(Hook, List, Shown)
    ).
