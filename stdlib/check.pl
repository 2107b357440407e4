% check.pl: the checks of `hornet check`, for a program that is loaded already.

:- module(check, [check/0, list_undefined/0]).

:- use_module(library(diagnostics/lint)).

%!  check is det.
%!  list_undefined is det.
%
%   Warns of each undefined call and likely mistake in the rules that are loaded.
%
%   ?- check.
%   true.

check :-
    program_rules(Refs),
    findall(rule(Ref), member(Ref, Refs), Rules),
    lint(Rules, all, []).

list_undefined :-
    check.
