% A program catches a syntax error, and reads on after the full stop.
mistake_then(Text, Cause, Line:Column, Next) :-
    open_string(Text, In),
    catch(read(In, _), error(syntax_error(Cause), stream(_, Line, Column, _)), true),
    read(In, Next).

first_good(Text, Term) :-
    open_string(Text, In),
    read_term(In, Term, [syntax_errors(dec10)]).

%?- mistake_then("a(1)\nb(2).\nc.", Cause, Place, Next).

%?- mistake_then("a", Cause, Place, Next).

%?- catch(term_to_atom(_, 'f(é, [a)'), Error, true).

%?- first_good("a b. c.", Term).
