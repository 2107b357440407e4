% A program catches a syntax error, and reads on after the full stop.
mistake_then(Text, Cause, Line:Column, Next) :-
    open_string(Text, In),
    catch(read(In, _), error(syntax_error(Cause), stream(_, Line, Column, _)), true),
    read(In, Next).

first_good(Text, Term) :-
    open_string(Text, In),
    read_term(In, Term, [syntax_errors(dec10)]).

%?- mistake_then("a(1)\nb(2).\nc.", Cause, Place, Next).
%   Cause = missing_comma, Place = 1:4, Next = c.

%?- mistake_then("a", Cause, Place, Next).
%   Cause = Next, Next = end_of_file, Place = 1:1.

%?- catch(term_to_atom(_, 'f(é, [a)'), Error, true).
%   Error = error(syntax_error(unclosed('[')), string("f(é, [a)", 5)).

%?- first_good("a b. c.", Term).
%   stream:1:3: syntax error: an operator or a comma should come before this
%   Term = c.
