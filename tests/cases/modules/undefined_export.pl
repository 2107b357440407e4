:- module(forgetful, [present/0, absent/1, later/1]).

:- dynamic later/1.

present.

%?- present.
%   undefined_export.pl:1:4: warning: `absent/1` is exported, but has no definition
%       1 | :- module(forgetful, [present/0, absent/1, later/1]).
%         |    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
%         = help: define it, or declare `:- dynamic absent/1.`
%   true.
