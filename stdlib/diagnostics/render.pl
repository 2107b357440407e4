% The one renderer: how a diagnostic looks.
%
%   diagnostic(Title, Sentence, Place, Notes)
%
% Title is `default`, or words such as "type error" to stand in for the kind.
% Place is as in source.pl. A note is help(Text), note(Text), or
% note(Text, Place), which shows a second line of source.

:- module('$diagnostics_render', [print_diagnostic/2, diagnostic_text/4, kind_prefix/2]).

:- use_module(library(diagnostics/source)).

%   print_diagnostic(+Kind, +Diagnostic) is det.

print_diagnostic(Kind, Diagnostic) :-
    (   current_prolog_flag(color_term, true)
    ->  Look = coloured
    ;   Look = plain
    ),
    diagnostic_text(Kind, Diagnostic, Look, Text),
    % A fault in standard output is reported where the program writes, or at halt.
    catch(flush_output(user_output), error(_, _), true),
    write(user_error, Text),
    flush_output(user_error).

%   diagnostic_text(+Kind, +Diagnostic, +Look, -Text) is det.

diagnostic_text(Kind, Diagnostic, Look, Text) :-
    once(phrase(diagnostic(Kind, Diagnostic), Pieces)),
    maplist(painted(Look), Pieces, Painted),
    atomic_list_concat(Painted, Joined),
    atom_string(Joined, Text).

kind_prefix(Kind, Prefix) :-
    (   memberchk(Kind-Known, [error-"error: ", warning-"warning: ", help-"", banner-""])
    ->  Prefix = Known
    ;   Prefix = "% "
    ).

diagnostic(Kind, diagnostic(Title, Sentence, Place, Notes)) -->
    { memberchk(Kind, [error, warning]) },
    (   { place_excerpt(Place, Excerpt) }
    ->  { excerpt_location(Excerpt, Location) },
        [strong-Location, ": "],
        headline(Kind, Title, Sentence),
        excerpt(Kind, Excerpt)
    ;   headline(Kind, Title, Sentence)
    ),
    notes(Notes).
diagnostic(Kind, diagnostic(_, Sentence, _, _)) -->
    { kind_prefix(Kind, Prefix),
      split_string(Sentence, "\n", "", Lines)
    },
    prefixed(Lines, Prefix).

prefixed([], _) --> [].
prefixed([Line|Lines], Prefix) --> [Prefix, Line, "\n"], prefixed(Lines, Prefix).

headline(Kind, Title, Sentence) -->
    (   { Kind == error, Title \== default }
    ->  [Kind-Title]
    ;   [Kind-Kind]
    ),
    [": ", strong-Sentence, "\n"].

notes([]) --> [].
notes([Note|Notes]) --> note(Note), notes(Notes).

note(help(Text)) --> [margin-"      = ", help-"help", ": ", Text, "\n"].
note(note(Text)) --> [margin-"      = ", Text, "\n"].
note(note(Text, Place)) -->
    note(note(Text)),
    (   { place_excerpt(Place, Excerpt) }
    ->  excerpt(margin, Excerpt)
    ;   []
    ).

excerpt(_, excerpt(_, _, _, unavailable)) --> [].
excerpt(Style, excerpt(_, Line, _, line(Before0, Marked0, After0))) -->
    { last_part(Before0, 100, Before1),
      first_part(Marked0, 90, Marked1),
      (   Marked1 == Marked0
      ->  first_part(After0, 80, After1)
      ;   After1 = ""
      ),
      maplist(printable, [Before1, Marked1, After1], [Before, Marked, After]),
      '$display_width'(Before, Indent),
      '$display_width'(Marked, Width),
      format(string(Number), "~t~d~5| |", [Line]),
      string_length(Number, Margin),
      format(string(Blank), "~t|~*|", [Margin]),
      format(string(Gap), " ~*c", [Indent, 0'\s]),
      Count is max(1, Width),
      format(string(Carets), "~*c", [Count, 0'^])
    },
    [margin-Number, " ", Before, Marked, After, "\n"],
    [margin-Blank, Gap, Style-Carets, "\n"].

first_part(Text, Most, Part) :-
    (   string_length(Text, Length),
        Length > Most
    ->  sub_string(Text, 0, 40, _, Kept),
        string_concat(Kept, "...", Part)
    ;   Part = Text
    ).

last_part(Text, Most, Part) :-
    (   string_length(Text, Length),
        Length > Most
    ->  sub_string(Text, _, 40, 0, Kept),
        string_concat("...", Kept, Part)
    ;   Part = Text
    ).

% A tab has no fixed width, and a control character could drive the terminal.
printable(Text, Printable) :-
    string_codes(Text, Codes),
    phrase(printable_codes(Codes), Shown),
    string_codes(Printable, Shown).

printable_codes([]) --> [].
printable_codes([Code|Codes]) -->
    (   { Code == 0'\t }
    ->  [0'\s, 0'\s, 0'\s, 0'\s]
    ;   { Code < 0x20 ; between(0x7F, 0x9F, Code) }
    ->  [0xFFFD]
    ;   [Code]
    ),
    printable_codes(Codes).

painted(Look, Piece, Text) :-
    (   Piece = Style-Bare
    ->  (   Look == coloured
        ->  style_code(Style, Code),
            format(string(Text), "\e[~wm~w\e[0m", [Code, Bare])
        ;   Text = Bare
        )
    ;   Text = Piece
    ).

style_code(error, '1;31').
style_code(warning, '1;33').
style_code(help, '1;32').
style_code(margin, '34').
style_code(strong, '1').
