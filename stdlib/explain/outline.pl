% Trees as indented text. A tree is item(Lines, Comment, Children); Comment may be "".

:- module('$explain_outline', [print_outline/2]).

%   print_outline(+Tree, +MostLines) is det. Comments line up, and a mark ends a long outline.

print_outline(Tree, Most) :-
    phrase(rows(Tree, "", ""), All),
    length(All, Count),
    (   Count > Most
    ->  length(Rows, Most),
        append(Rows, _, All)
    ;   Rows = All
    ),
    foldl(comment_column, Rows, 0, Column),
    forall(member(Row, Rows), print_row(Row, Column)),
    (   Count > Most
    ->  Hidden is Count - Most,
        format("... and ~D more; the limit is lines(~d)~n", [Hidden, Most])
    ;   true
    ).

rows(item([Line|Lines], Comment, Children), First, Later) -->
    { string_concat(First, Line, Text) },
    [row(Text, Comment)],
    more_rows(Lines, Later),
    child_rows(Children, Later).

more_rows([], _) --> [].
more_rows([Line|Lines], Indent) -->
    { string_concat(Indent, Line, Text) },
    [row(Text, "")],
    more_rows(Lines, Indent).

child_rows([], _) --> [].
child_rows([Child|Children], Indent) -->
    { (   Children == []
      ->  Branch-Stem = "└─ "-"   "
      ;   Branch-Stem = "├─ "-"│  "
      ),
      string_concat(Indent, Branch, First),
      string_concat(Indent, Stem, Later)
    },
    rows(Child, First, Later),
    child_rows(Children, Indent).

% A very long line does not push the others' comments out.
comment_column(row(Text, Comment), Column0, Column) :-
    '$display_width'(Text, Width),
    (   Comment \== "",
        Width =< 64
    ->  Column is max(Column0, Width)
    ;   Column = Column0
    ).

print_row(row(Text, Comment), Column) :-
    (   Comment == ""
    ->  format("~N~s~n", [Text])
    ;   '$display_width'(Text, Width),
        Gap is max(0, Column - Width) + 2,
        format("~N~s~*c% ~s~n", [Text, Gap, 0'\s, Comment])
    ).
