:- module(strings, [string_lines/2, dedent_lines/3, indent_lines/3, indent_lines/4]).

% Text of several lines.

:- meta_predicate indent_lines(1, +, +, -).

%!  string_lines(?String, ?Lines) is det.
%
%   String is Lines, each followed by a line end. The last line end may be missing.
%
%   ?- string_lines("one\ntwo\n", Lines).
%   Lines = ["one", "two"].

string_lines(String, Lines) :-
    var(String),
    !,
    must_be(list, Lines),
    append(Lines, [""], Parts),
    atomics_to_string(Parts, "\n", String).
string_lines(String, Lines) :-
    split_string(String, "\n", "", Parts),
    (   append(Front, [""], Parts)
    ->  Lines = Front
    ;   Lines = Parts
    ).

%!  dedent_lines(+Text, -String, +Options) is det.
%
%   String is Text without the indentation that all its lines share, blank ones aside. The option
%   chars(Text) says what counts as indentation; the default is spaces and tabs.
%
%   ?- dedent_lines("  a\n    b", String, []).
%   String = "a\n  b".

dedent_lines(Text, String, Options) :-
    option(chars(Blanks), Options, " \t"),
    split_string(Text, "\n", "", Lines),
    convlist(indentation(Blanks), Lines, Widths),
    (   min_list(Widths, Width)
    ->  true
    ;   Width = 0
    ),
    maplist(drop_front(Width), Lines, Dedented),
    atomics_to_string(Dedented, "\n", String).

indentation(Blanks, Line, Width) :-
    split_string(Line, "", Blanks, [Content]),
    Content \== "",
    once(sub_string(Line, Width, _, _, Content)).

drop_front(Width, Line, Rest) :-
    (   sub_string(Line, Width, _, 0, Rest)
    ->  true
    ;   Rest = ""
    ).

%!  indent_lines(+Prefix, +Text, -String) is det.
%!  indent_lines(:Filter, +Prefix, +Text, -String) is det.
%
%   String is Text with Prefix before each line that Filter accepts, or else that is not blank.
%
%   ?- indent_lines("> ", "a\n\nb", String).
%   String = "> a\n\n> b".

indent_lines(Prefix, Text, String) :-
    indent_lines(has_content, Prefix, Text, String).

indent_lines(Filter, Prefix, Text, String) :-
    split_string(Text, "\n", "", Lines),
    indent_each(Lines, Filter, Prefix, Indented),
    atomics_to_string(Indented, "\n", String).

has_content(Line) :-
    indentation(" \t", Line, _).

indent_each(Lines, _, _, Lines) :-
    ( Lines == [] ; Lines == [""] ),
    !.
indent_each([Line|Lines], Filter, Prefix, [Indented|Rest]) :-
    (   call(Filter, Line)
    ->  string_concat(Prefix, Line, Indented)
    ;   Indented = Line
    ),
    indent_each(Lines, Filter, Prefix, Rest).
