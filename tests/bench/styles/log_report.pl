% Writes a log, parses it again, and reports its commonest pages.
:- use_module(library(dcg/basics)).

benchmark(_) :-
    with_output_to(atom(Log), forall(between(1, 3000, N), write_entry(N))),
    split_string(Log, "\n", "", Lines),
    exclude(==(""), Lines, Entries),
    maplist(parse, Entries, Pages, Sizes),
    sum_list(Sizes, 4501500),
    msort(Pages, Sorted),
    clumped(Sorted, Counts),
    predsort([Order, A-M, B-N]>>compare(Order, N-A, M-B), Counts, Ranked),
    findall(Row, ( member(Page-Count, Ranked), format(atom(Row), "~w~t~20|~d", [Page, Count]) ), Rows),
    atomic_list_concat(Rows, '\n', Report),
    sub_atom(Report, 0, _, _, '/DOCS/').

write_entry(N) :- Page is N * N mod 211, format("GET /docs/page~d ~d~n", [Page, N]).

parse(Line, Page, Size) :-
    string_codes(Line, Codes),
    phrase(( "GET", whites, string_without(` `, Path), whites, integer(Size) ), Codes),
    atom_codes(Name, Path),
    upcase_atom(Name, Page).
