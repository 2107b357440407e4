% Conversion applies outside quotes, and only while the flag is on.
read_converted(Text, Terms) :-
    open_string(Text, In),
    setup_call_cleanup(set_prolog_flag(char_conversion, true),
                       ( read(In, First), read(In, Second) ),
                       set_prolog_flag(char_conversion, false)),
    Terms = [First, Second].

:- char_conversion(é, e), char_conversion(&, ',').

%?- read_converted("f(é & 'é' & 0'é). été.", Terms).
%   Terms = [f(e, é, 233), ete].

%?- term_to_atom(T, é), current_char_conversion(é, To).
%   T = é, To = e.
