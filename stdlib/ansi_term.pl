% ansi_term.pl: colours and styles on a terminal.

:- module(ansi_term, [ansi_format/3]).

:- meta_predicate ansi_format(+, +, :).

%!  ansi_format(+Styles, +Format, :Arguments) is det.
%
%   As format/2, in a style or a list of them: bold, faint, italic, underline, blink, negative,
%   crossed_out, fg(Colour), bg(Colour), hfg(Colour), hbg(Colour), fg8(N), bg8(N), fg(R, G, B) and
%   bg(R, G, B). The text is plain unless it goes to a terminal and the flag color_term is true.
%
%   ?- ansi_format([bold,fg(green)], "~w~n", [passed]).
%   passed
%   true.

ansi_format(Styles, Format, Module:Arguments) :-
    current_output(Stream),
    (   current_prolog_flag(color_term, true),
        stream_property(Stream, tty(true))
    ->  flatten(Styles, List),
        convlist(style_code, List, Codes),
        atomic_list_concat(Codes, ;, Sequence),
        Module:format(string(Text), Format, Arguments),
        format("\e[~wm~w\e[0m", [Sequence, Text])
    ;   Module:format(Format, Arguments)
    ).

style_code(Style, Code) :-
    memberchk(Style-Code, [reset-0, bold-1, faint-2, italic-3, underline-4, blink-5, negative-7,
                           crossed_out-9]).
style_code(Style, Code) :-
    Style =.. [Layer,Colour],
    memberchk(Layer-Base, [fg-30, bg-40, hfg-90, hbg-100]),
    nth0(Offset, [black, red, green, yellow, blue, magenta, cyan, white, -, default], Colour),
    Code is Base + Offset.
style_code(Style, Code) :-
    memberchk(Style-Parts, [fg8(N)-[38,5,N], bg8(N)-[48,5,N],
                            fg(R, G, B)-[38,2,R,G,B], bg(R, G, B)-[48,2,R,G,B]]),
    atomic_list_concat(Parts, ;, Code).
