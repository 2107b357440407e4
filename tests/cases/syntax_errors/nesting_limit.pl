% Past the limit on nesting there is an error to catch.
nested(Depth, Outcome) :-
    format(string(Text), "~*c~w~*c", [Depth, 0'[, a, Depth, 0']]),
    catch(( term_string(_, Text), Outcome = read ), error(syntax_error(Outcome), _), true).

show(Cause) :-
    print_message(error, error(syntax_error(Cause), _)).

%?- nested(12000, Outcome).
%   Outcome = read.

%?- nested(12001, Cause), show(Cause).
%   syntax error: brackets are nested more than 12,000 deep
%         = help: use a list, or build the term in several steps
%   Cause = too_deep(12000).
