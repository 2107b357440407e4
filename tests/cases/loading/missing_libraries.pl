:- use_module(library(http/http_open)).
:- use_module(library(list)).
:- use_module(library(apply_macros)).
:- use_module(library(http/dcg_basics)).

%?- phrase(integer(N), `12`).
%   missing_libraries.pl:1:4: existence error: Hornet does not have `library(http/http_open)`
%       1 | :- use_module(library(http/http_open)).
%         |    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
%   missing_libraries.pl:2:4: existence error: Hornet does not have `library(list)`
%       2 | :- use_module(library(list)).
%         |    ^^^^^^^^^^^^^^^^^^^^^^^^^
%         = help: did you mean `library(lists)`?
%   N = 12.

%?- catch(use_module(library(pcre)), error(Error, _), true).
%   Error = existence_error(source_sink, library(pcre)).
