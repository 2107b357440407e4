% help/1 and apropos/1, from the comments that document the libraries and the built-ins.
:- module('$help', [help/0, help/1, apropos/1]).

%!  help is det.
%
%   Shows how to use the prompt.

help :-
    forall(overview(Line), format("~s~n", [Line])).

overview("End a query with a full stop. After an answer, ; asks for the next one.").
overview("").
overview("  [file].           load file.pl       make.            reload what has changed").
overview("  [user].           type in clauses    listing(name).   show its clauses").
overview("  help(name).       describe a name    apropos(word).   search the descriptions").
overview("  why(Goal).        show its proof     whynot(Goal).    show why it has none").
overview("  trace, Goal.      step through it    halt.            leave; so does Ctrl-D").
overview("").
overview("Tab completes a name, Up recalls a query, and Ctrl-C stops one.").

%!  help(+Topic) is det.
%
%   Describes the predicates that Topic names, as Name, Name/Arity or Name//Arity. For
%   library(Name), lists those of the library.
%
%   ?- help(load_files/1).
%   load_files(:Files) is det.
%       The same as consult/1.
%   true.

help(Topic) :-
    must_be(nonvar, Topic),
    (   Topic = library(Name)
    ->  format(string(Library), "~w", [Name]),
        list_entries(in_library(Library), Topic)
    ;   topic_predicate(Topic, Name, Arity),
        (   entries(Name, Arity, [First|Others])
        ->  print_entry(First),
            forall(member(Other, Others), ( nl, print_entry(Other) )),
            forall(once(is_function(Name, Arity)),
                   format("~n~q is also an arithmetic function. See help(is).~n", [Topic]))
        ;   is_function(Name, Arity)
        ->  format("~q is an arithmetic function.~n~n", [Topic]),
            help((is)/2)
        ;   format("There is no help on ~q. Try apropos(~q).~n", [Topic, Name])
        )
    ).

topic_predicate(Name/Arity, Name, Arity) :-
    !,
    must_be(atom, Name).
topic_predicate(Name//Visible, Name, Arity) :-
    !,
    must_be(atom, Name),
    must_be(nonneg, Visible),
    Arity is Visible + 2.
topic_predicate(Topic, Name, _) :-
    (   compound(Topic)
    ->  compound_name_arity(Topic, Name, _)
    ;   atom_string(Name, Topic)
    ).

is_function(Name, Arity) :-
    current_arithmetic_function(Function),
    functor(Function, Name, Arity).

entries(Name, Arity, Entries) :-
    findall(Entry, ( entry(Entry), describes(Entry, Name, Arity) ), Own),
    (   Own == []
    ->  findall(Entry, ( entry(Entry), refers_to(Entry, Name, Arity) ), Entries)
    ;   nonvar(Arity),
        Own = [entry(_, _, [Line|_])],
        sub_string(Line, 0, _, _, "the same")
    ->  entries(Name, _, Entries)
    ;   Entries = Own
    ).

describes(entry(_, Heads, _), Name, Arity) :-
    member(Head, Heads),
    sub_string(Head, _, _, _, Name),
    head_predicate(Head, Name/Arity),
    !.

% One comment may stand for several predicates, as in "b_getval/2 is the same".
refers_to(entry(_, _, Body), Name, Arity) :-
    (   var(Arity)
    ->  format(string(Reference), " ~w/", [Name])
    ;   format(string(Reference), " ~w/~w", [Name, Arity])
    ),
    atomic_list_concat([''|Body], ' ', Text),
    once(sub_string(Text, _, _, _, Reference)).

print_entry(entry(Library, Heads, Body)) :-
    forall(member(Head, Heads), format("~s~n", [Head])),
    forall(member(Line, Body), print_indented(Line)),
    (   Library == "system"
    ->  true
    ;   format("~n    From library(~s).~n", [Library])
    ).

print_indented("") :- !, nl.
print_indented(Line) :-
    format("    ~s~n", [Line]).

%!  apropos(+Word) is det.
%
%   Lists the predicates whose name or description holds Word, in either case.
%
%   ?- apropos('not loaded yet').
%   ensure_loaded/1         Loads those of the files that are not loaded yet.
%   true.

apropos(Word) :-
    must_be(atomic, Word),
    string_lower(Word, Lower),
    list_entries(mentions(Lower), Word).

in_library(Library, entry(Library, _, _)).

mentions(Word, entry(_, Heads, Body)) :-
    summary(Body, Summary),
    member(Text, [Summary|Heads]),
    string_lower(Text, Lower),
    sub_string(Lower, _, _, _, Word),
    !.

list_entries(Test, Topic) :-
    findall(Indicator-Body,
            ( entry(Entry),
              call(Test, Entry),
              Entry = entry(_, Heads, Body),
              member(Head, Heads),
              head_predicate(Head, Indicator)
            ),
            Found),
    sort(1, @<, Found, Sorted),
    (   Sorted == []
    ->  format("There is no help on ~q.~n", [Topic])
    ;   maplist(print_summary, Sorted)
    ).

print_summary(Name/Arity-Body) :-
    summary(Body, Summary),
    (   sub_string(Summary, Length, _, _, ". ")
    ->  End is Length + 1,
        sub_string(Summary, 0, End, _, Sentence)
    ;   Sentence = Summary
    ),
    (   sub_string(Sentence, 0, 72, After, Front),
        After > 3
    ->  string_concat(Front, "...", Shown)
    ;   Shown = Sentence
    ),
    format("~w/~d ~24|~s~n", [Name, Arity, Shown]).

% The first paragraph, as one line.
summary(Body, Summary) :-
    (   append(Paragraph, [""|_], Body)
    ->  true
    ;   Paragraph = Body
    ),
    atomic_list_concat(Paragraph, ' ', Joined),
    atom_string(Joined, Summary).

% entry(-Entry): each entry(Library, Heads, Body) in turn. Heads and Body are lists of lines.
entry(entry(Library, Heads, Body)) :-
    '$help_text'(Text),
    atomic_list_concat([_|Sections], '\n#', Text),
    member(Section, Sections),
    split_string(Section, "\n", "", [Library|Lines]),
    block(Lines, Block),
    block_parts(Block, Heads, Body),
    Heads = [First|_],
    \+ sub_string(First, 0, _, _, "'$").

block([Line|Lines], Block) :-
    (   Line == ""
    ->  block(Lines, Block)
    ;   once(( append(Rest, [""|After], Lines) ; Rest = Lines, After = [] )),
        (   Block = [Line|Rest]
        ;   block(After, Block)
        )
    ).

% A library's comment has `%!` before each head. A built-in's has `Head: text`.
block_parts(Block, Heads, Body) :-
    Block = [First|_],
    (   sub_string(First, 0, _, _, "%!")
    ->  partition(is_head_line, Block, HeadLines, BodyLines),
        maplist(without_margin, HeadLines, Heads),
        maplist(without_margin, BodyLines, Padded),
        once(( append(_, Body, Padded), Body \= [""|_] ))
    ;   maplist(without_slashes, Block, Lines),
        builtin_comment(Lines, Comment),
        builtin_parts(Comment, Heads, Body)
    ).

% One block may hold a comment for each arity.
builtin_comment([First|Lines], Comment) :-
    (   append(Own, [Next|Rest], Lines),
        sub_string(First, _, _, _, ": "),
        opens_comment(Next)
    ->  (   Comment = [First|Own]
        ;   builtin_comment([Next|Rest], Comment)
        )
    ;   Comment = [First|Lines]
    ).

opens_comment(Line) :-
    split_string(Line, " (", "", [Name, _|_]),
    string_concat(Name, "(", Start),
    sub_string(Line, 0, _, _, Start),
    sub_string(Line, _, _, _, "): ").

is_head_line(Line) :-
    sub_string(Line, 0, _, _, "%!").

without_margin(Line, Text) :-
    (   sub_string(Line, 4, _, 0, Text)
    ->  true
    ;   Text = ""
    ).

without_slashes(Line, Text) :-
    sub_string(Line, 3, _, 0, Text).

builtin_parts([Line|Lines], Heads, Body) :-
    (   sub_string(Line, Before, _, After, ": ")
    ->  sub_string(Line, 0, Before, _, Front),
        sub_string(Line, _, After, 0, Text),
        Body = [Text|Lines],
        listed_heads(Front, Heads)
    ;   split_string(Line, "", ":,", [Front]),
        listed_heads(Front, Own),
        (   sub_string(Line, _, _, 0, ":")
        ->  Heads = Own,
            Body = Lines
        ;   builtin_parts(Lines, Others, Body),
            append(Own, Others, Heads)
        )
    ).

% Splits at the commas and the `and` between heads, and drops a remark such as `ISO 8.16.1`.
listed_heads(Text, Heads) :-
    (   member(Separator, [", ", " and "]),
        sub_string(Text, Before, _, After, Separator),
        sub_string(Text, 0, Before, _, Head),
        ( sub_string(Head, _, _, 0, ")") ; \+ sub_string(Head, _, _, _, "(") )
    ->  sub_string(Text, _, After, 0, Rest),
        listed_heads(Rest, Others),
        Heads = [Head|Others]
    ;   sub_string(Text, 0, _, _, "ISO ")
    ->  Heads = []
    ;   Heads = [Text]
    ).

% head_predicate(+Head, ?Indicator), for heads such as `last(?List, ?Item) is nondet.`,
% `blanks// is det.` and `?X #= ?Y`.
head_predicate(Head, Name/Arity) :-
    string_codes(Head, Codes),
    phrase(head(NameCodes, Found), Codes, _),
    !,
    atom_codes(Name0, NameCodes),
    Name0/Found = Name/Arity.

head(Name, 2) -->
    operand, " ", word(Name), " ".
head(Name, Arity) -->
    word(Written),
    (   "("
    ->  arguments(0, 1, Visible),
        { Name = Written },
        ( "//" -> { Arity is Visible + 2 } ; { Arity = Visible } )
    ;   { append(Name, `//`, Written) }
    ->  { Arity = 2 }
    ;   { Name = Written },
        ( " ", operand -> { Arity = 1 } ; { Arity = 0 } )
    ).

operand -->
    word(Codes),
    { once(( member(Code, Codes), code_type(Code, alpha) )),
      code_type(Code, upper)
    }.

word([Code|Codes]) -->
    [Code],
    { \+ memberchk(Code, ` (`) },
    ( word(Codes) -> [] ; { Codes = [] } ).

arguments(Depth, Count0, Count) -->
    [Code],
    (   { Code == 0'), Depth == 0 }
    ->  { Count = Count0 }
    ;   { Code == 0',, Depth == 0 }
    ->  { Count1 is Count0 + 1 },
        arguments(Depth, Count1, Count)
    ;   { memberchk(Code-Step, [0'(-1, 0'[-1, 0')-(-1), 0']-(-1)]) -> true ; Step = 0 },
        { Deeper is Depth + Step },
        arguments(Deeper, Count0, Count)
    ).
