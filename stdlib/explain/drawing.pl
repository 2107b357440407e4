% An SLD tree (see sld.pl) as an outline, as Graphviz text, and as a picture.

:- module('$explain_drawing', [tree_outline/2, tree_format/2, save_tree/3]).

%   tree_outline(+Tree, -Item) is det, for print_outline/2.

tree_outline(node(_, Goals, Mark, Children), item([Line], "", Items)) :-
    node_line(Goals, Mark, Line),
    maplist(branch_item, Children, Items).

branch_item(node(Edge, Goals, Mark, Children), item(Lines, "", Items)) :-
    edge_parts(Edge, Parts),
    joined(Parts, "  ", EdgeLine),
    node_line(Goals, Mark, NodeLine),
    (   Goals == [],
        memberchk(Mark, [cut, untried, failure])
    ->  joined([EdgeLine, NodeLine], "  ", Line),
        Lines = [Line]
    ;   Lines = [EdgeLine, NodeLine]
    ),
    maplist(branch_item, Children, Items).

edge_parts(edge(Label, Unifier), Parts) :-
    (   Unifier == ""
    ->  Parts = [Label]
    ;   format(string(Braced), "{~s}", [Unifier]),
        Parts = [Label, Braced]
    ).

node_line(Goals, Mark, Line) :-
    joined(Goals, ", ", Resolvent),
    mark_text(Mark, Text),
    joined([Resolvent, Text], "  ", Line).

joined(Parts, Separator, Text) :-
    exclude(==(""), Parts, Present),
    atomic_list_concat(Present, Separator, Atom),
    atom_string(Atom, Text).

mark_text(open, "").
mark_text(success(Answer), Text) :- joined(["✓ success", Answer], ": ", Text).
mark_text(solved, "✓ proved").
mark_text(failure, "✗ failure").
mark_text(cut, "✂ cut").
mark_text(untried, "- not reached").
mark_text(exception(Ball), Text) :- string_concat("! exception: ", Ball, Text).
mark_text(limit(Why), Text) :- string_concat("... ", Why, Text).

%   tree_format(+File, -Format) is det. The file's extension decides.

tree_format(File, Format) :-
    file_name_extension(_, Written, File),
    downcase_atom(Written, Extension),
    (   memberchk(Extension-Known, [dot-dot, gv-dot, svg-svg, png-png, pdf-pdf])
    ->  Format = Known
    ;   throw(error(domain_error(tree_file, File), _))
    ).

%   save_tree(+Format, +Tree, +File) is det.

save_tree(Format, Tree, File) :-
    with_output_to(string(Graph), write_graph(Tree)),
    (   Format == dot
    ->  setup_call_cleanup(open(File, write, Stream), write(Stream, Graph), close(Stream))
    ;   atom_concat('-T', Format, FormatOption),
        atom_concat('-o', File, FileOption),
        '$run_program'(dot, [FormatOption, FileOption], Graph, Status),
        (   Status == 0
        ->  true
        ;   throw(error(shell(dot, exit(Status)), _))
        )
    ).

write_graph(Tree) :-
    format("digraph sld {~n"),
    format("  graph [ordering=out, pad=0.2, nodesep=0.3, ranksep=0.35];~n"),
    format("  node [shape=box, style=\"rounded,filled\", fontname=\"DejaVu Sans Mono\", fontsize=11];~n"),
    format("  edge [fontname=\"DejaVu Sans Mono\", fontsize=9, arrowsize=0.6, color=\"#57606a\"];~n"),
    write_node(Tree, 0, _),
    format("}~n").

write_node(node(_, Goals, Mark, Children), Number, Next) :-
    goal_lines(Goals, GoalLines),
    mark_text(Mark, MarkText),
    append(GoalLines, [MarkText], Lines),
    label(Lines, Label),
    functor(Mark, Kind, _),
    colours(Kind, Fill, Border),
    format("  n~d [label=\"~s\", fillcolor=\"~w\", color=\"~w\"];~n", [Number, Label, Fill, Border]),
    First is Number + 1,
    foldl(write_branch(Number), Children, First, Next).

write_branch(Parent, Child, Number, Next) :-
    Child = node(Edge, _, Mark, _),
    edge_parts(Edge, Parts),
    maplist(string_concat(" "), Parts, Spaced),
    label(Spaced, Label),
    (   memberchk(Mark, [cut, untried])
    ->  Style = dashed
    ;   Style = solid
    ),
    format("  n~d -> n~d [label=\"~s\", style=~w];~n", [Parent, Number, Label, Style]),
    write_node(Child, Number, Next).

goal_lines([], []).
goal_lines([Goal|Goals], [Line|Lines]) :-
    (   Goals == []
    ->  Line = Goal
    ;   string_concat(Goal, ",", Line)
    ),
    goal_lines(Goals, Lines).

colours(open, '#f6f8fa', '#57606a').
colours(success, '#dafbe1', '#1a7f37').
colours(solved, '#f6f8fa', '#1a7f37').
colours(failure, '#ffebe9', '#cf222e').
colours(exception, '#ffebe9', '#cf222e').
colours(cut, '#ffffff', '#8c959f').
colours(untried, '#ffffff', '#8c959f').
colours(limit, '#fff8c5', '#9a6700').

% Graphviz reads backslashes and HTML entities in a label, so both are escaped.
label(Lines, Label) :-
    joined(Lines, "\n", Text),
    string_chars(Text, Characters),
    maplist(escaped, Characters, Escaped),
    atomic_list_concat(Escaped, Atom),
    atom_string(Atom, Label).

escaped(Character, Escaped) :-
    (   memberchk(Character-Known, ['"'-'\\"', (\)-'\\\\', '\n'-'\\n', (&)-'&amp;'])
    ->  Escaped = Known
    ;   Escaped = Character
    ).
