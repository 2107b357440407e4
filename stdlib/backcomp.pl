% backcomp.pl: names from earlier versions of SWI-Prolog that textbooks still use.

:- module(backcomp,
          [ sumlist/2, checklist/2, sublist/3, proper_list/1, merge/3, merge_set/3,
            concat/3, concat_atom/2, concat_atom/3, string_to_atom/2, string_to_list/2,
            substring/4, sformat/2, sformat/3, write_ln/1, displayq/1, displayq/2, flush/0,
            free_variables/2, hash_term/2, feature/2, set_feature/2, setup_and_call_cleanup/3,
            atom_prefix/2, atomic_concat/3, 'C'/3
          ]).

:- meta_predicate
    checklist(1, +),
    sublist(1, +, -),
    setup_and_call_cleanup(0, 0, 0).

%!  sumlist(+Numbers, -Sum) is det.
%!  checklist(:Goal, +List) is nondet.
%!  sublist(:Test, +List, -Included) is det.
%!  proper_list(@Term) is semidet.
%
%   Now sum_list/2, maplist/2, include/3 and is_list/1.
%
%   ?- sumlist([1,2,3], Sum).
%   Sum = 6.

sumlist(Numbers, Sum) :- sum_list(Numbers, Sum).
checklist(Goal, List) :- maplist(Goal, List).
sublist(Test, List, Included) :- include(Test, List, Included).
proper_list(Term) :- is_list(Term).

%!  merge(+Sorted1, +Sorted2, -Merged) is det.
%!  merge_set(+Set1, +Set2, -Union) is det.
%
%   Merges lists that are in the standard order. Only merge/3 keeps duplicates.
%
%   ?- merge([a,c], [b,c], Merged).
%   Merged = [a, b, c, c].

merge(Sorted1, Sorted2, Merged) :-
    (   Sorted1 = [A|As],
        Sorted2 = [B|Bs]
    ->  (   A @=< B
        ->  Merged = [A|Later],
            merge(As, Sorted2, Later)
        ;   Merged = [B|Later],
            merge(Sorted1, Bs, Later)
        )
    ;   append(Sorted1, Sorted2, Merged)
    ).

merge_set(Set1, Set2, Union) :- ord_union(Set1, Set2, Union).

%!  concat(?Front, ?Back, ?Atom) is nondet.
%!  concat_atom(?Parts, ?Atom) is nondet.
%!  concat_atom(?Parts, +Separator, ?Atom) is det.
%
%   Now atom_concat/3 and atomic_list_concat/2,3.
%
%   ?- concat_atom([a,b], -, Atom).
%   Atom = 'a-b'.

concat(Front, Back, Atom) :- atom_concat(Front, Back, Atom).

concat_atom(Parts, Atom) :-
    (   subsumes_term([_,_], Parts)
    ->  Parts = [Front,Back],
        atom_concat(Front, Back, Atom)
    ;   atomic_list_concat(Parts, Atom)
    ).

concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).

%!  atom_prefix(+Atom, +Prefix) is semidet.
%!  atomic_concat(+Front, +Back, -Atom) is det.
%
%   Special cases of sub_atom/5 and atomic_list_concat/2.
%
%   ?- atom_prefix(hornet, horn).
%   true.

atom_prefix(Atom, Prefix) :- sub_atom(Atom, 0, _, _, Prefix).
atomic_concat(Front, Back, Atom) :- atomic_list_concat([Front,Back], Atom).

%!  string_to_atom(?String, ?Atom) is det.
%!  string_to_list(?String, ?Codes) is det.
%!  substring(+String, +Start, +Length, -Part) is semidet.
%
%   Now atom_string/2, string_codes/2 and sub_string/5. Start counts from 1.
%
%   ?- substring("hello", 2, 3, Part).
%   Part = "ell".

string_to_atom(String, Atom) :- atom_string(Atom, String).
string_to_list(String, Codes) :- string_codes(String, Codes).

substring(String, Start, Length, Part) :-
    Before is Start - 1,
    sub_string(String, Before, Length, _, Part).

%!  sformat(-String, +Format) is det.
%!  sformat(-String, +Format, +Arguments) is det.
%
%   Now format(string(String), Format, Arguments).
%
%   ?- sformat(String, "~w!", [hi]).
%   String = "hi!".

sformat(String, Format) :- format(string(String), Format, []).
sformat(String, Format, Arguments) :- format(string(String), Format, Arguments).

%!  write_ln(@Term) is det.
%!  displayq(@Term) is det.
%!  displayq(+Stream, @Term) is det.
%!  flush is det.
%
%   Now writeln/1, write_term/2,3 with quotes and without operators, and flush_output/0.
%
%   ?- displayq('A'+1), nl.
%   +('A',1)
%   true.

write_ln(Term) :- writeln(Term).
displayq(Term) :- write_term(Term, [quoted(true), ignore_ops(true)]).
displayq(Stream, Term) :- write_term(Stream, Term, [quoted(true), ignore_ops(true)]).
flush :- flush_output.

%!  free_variables(@Term, -Variables) is det.
%!  hash_term(@Term, -Hash) is det.
%!  feature(?Flag, ?Value) is nondet.
%!  set_feature(+Flag, +Value) is det.
%!  setup_and_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
%
%   Now term_variables/2, term_hash/2, current_prolog_flag/2, create_prolog_flag/3 and
%   setup_call_cleanup/3.
%
%   ?- feature(bounded, Value).
%   Value = false.

free_variables(Term, Variables) :- term_variables(Term, Variables).
hash_term(Term, Hash) :- term_hash(Term, Hash).
feature(Flag, Value) :- current_prolog_flag(Flag, Value).
set_feature(Flag, Value) :- create_prolog_flag(Flag, Value, []).
setup_and_call_cleanup(Setup, Goal, Cleanup) :- setup_call_cleanup(Setup, Goal, Cleanup).

%!  'C'(?List, ?First, ?Rest) is semidet.
%
%   How older translations of grammar rules read a terminal.
%
%   ?- 'C'([a,b], First, Rest).
%   First = a, Rest = [b].

'C'([First|Rest], First, Rest).
