% The sentence and the fix for each cause of a syntax error.

:- module('$diagnostics_syntax_errors', [syntax_sentence/4]).

%   syntax_sentence(+Cause, +Marked, -Template, -Helps) is semidet.
%
%   Marked is the text that the error points at, or "". Template and each of
%   Helps are as for sentence/2 in wording.pl.

syntax_sentence(missing_full_stop, _, "this clause has no full stop", ["end it with `.`"]).
