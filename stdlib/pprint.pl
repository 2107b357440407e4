% pprint.pl: prints a large term over several lines, one argument or item to a line.

:- module(pprint, [print_term/2]).

%!  print_term(@Term, +Options) is det.
%
%   Prints Term, and breaks each part that would pass the column right_margin(N), 72 by default.
%   The other options are output(Stream), left_margin(N) and write_options(List).
%
%   ?- print_term([point(1,2),point(3,4)], [right_margin(16)]), nl.
%   [ point(1,2),
%     point(3,4)
%   ]
%   true.

print_term(Term, Options) :-
    current_output(Current),
    option(output(Stream), Options, Current),
    option(left_margin(Left), Options, 0),
    option(right_margin(Right), Options, 72),
    option(write_options(Writing), Options, [portray(true), numbervars(true), quoted(true)]),
    must_be(nonneg, Left),
    must_be(nonneg, Right),
    (   acyclic_term(Term)
    ->  \+ \+ ( copy_term_nat(Term, Named),
                numbervars(Named, 0, _, [singletons(true)]),
                lay_out(page(Stream, Right, Writing), Left, 1200, Named)
              )
    ;   write_term(Stream, Term, Writing)
    ).

lay_out(Page, Column, Priority, Term) :-
    Page = page(Stream, Right, Writing),
    format(string(Line), "~W", [Term, [priority(Priority)|Writing]]),
    string_length(Line, Length),
    (   Column + Length > Right,
        compound(Term),
        Term \= '$VAR'(_),
        broken(Term, Page, Column)
    ->  true
    ;   write(Stream, Line)
    ).

broken(List, Page, Column) :-
    is_list(List),
    !,
    arg(1, Page, Stream),
    write(Stream, '[ '),
    Inner is Column + 2,
    one_a_line(List, Page, Inner),
    format(Stream, "~n~*c]", [Column, 0'\s]).
broken(Term, Page, Column) :-
    Term \= [_|_],
    compound_name_arguments(Term, Name, Arguments),
    arg(1, Page, Stream),
    format(string(Start), "~q(", [Name]),
    write(Stream, Start),
    string_length(Start, Length),
    Inner is Column + Length,
    one_a_line(Arguments, Page, Inner),
    write(Stream, ')').

one_a_line([First|Others], Page, Column) :-
    arg(1, Page, Stream),
    lay_out(Page, Column, 999, First),
    forall(member(Item, Others),
           ( format(Stream, ",~n~*c", [Column, 0'\s]),
             lay_out(Page, Column, 999, Item)
           )).
