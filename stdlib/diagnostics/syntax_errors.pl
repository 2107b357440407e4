% The sentence and the fix for each cause of a syntax error. src/syntax/diagnosis.cpp finds them,
% and line_slips.pl tells some of them apart.

:- module('$diagnostics_syntax_errors', [syntax_sentence/4]).

:- use_module(library(diagnostics/line_slips)).

%   syntax_sentence(+Cause, +Line, -Template, -Helps) is semidet.
%
%   Line is as in place_excerpt/2. Template and each of Helps are as for sentence/2 in wording.pl.

syntax_sentence(Cause, Line, Template, Helps) :-
    ground(Cause),
    (   line_slip(Cause, Line, Slip)
    ->  true
    ;   Slip = Cause
    ),
    shortened(Slip, Short),
    cause(Short, Template, Helps).

shortened(Cause, Short) :-
    (   Cause =.. [Name, Token],
        atom(Token),
        sub_atom(Token, 0, 60, Dropped, Front),
        Dropped > 0
    ->  atom_concat(Front, '...', Cut),
        Short =.. [Name, Cut]
    ;   Short = Cause
    ).

% Where clauses and goals end

cause(missing_full_stop, "this clause has no full stop", ["end it with `.`"]).
cause(end_of_file, "the text ends in the middle of a clause", ["end the clause with `.`"]).
cause(end_of_clause_expected, "there is more text after the full stop",
      ["join goals with `,`, and write one `.` at the end"]).
cause(glued_full_stop, "this `.` does not end the clause, because no space follows it",
      ["add a space or a new line after it, or put quotes around a name that has a dot"]).
cause(comma_for_full_stop, "this clause ends with a comma, and the next line starts another",
      ["replace the `,` with `.`"]).
cause(missing_comma, "a comma is missing here", ["separate goals and arguments with `,`"]).
cause(space_in_name, "a comma is missing here, or a name has a space in it",
      ["separate arguments with `,`, and write a name of two words as two_words or 'two words'"]).
cause(extra_comma, "this comma has nothing to separate", ["remove it, or add what is missing"]).
cause(missing_neck, "`:-` is missing between the head and the body",
      ["add `:-` to make a rule, or `.` to make a fact"]).
cause(extra_full_stop, "there is more than one full stop", ["end the clause with a single `.`"]).
cause(question_mark, "`?` does not make a question",
      ["type a question at the prompt, and end it with `.`"]).

% Brackets, quotes and comments

cause(unclosed(comment), "this comment is never closed",
      ["end it with `*/`; a `/*` inside it needs a `*/` of its own"]).
cause(unclosed(quote(Quote)), "this quote is never closed",
      ["end the text with ~w, and write \\~w for one inside it"-[Quote, Quote]]).
cause(unclosed(Open), "this `~w` is never closed"-[Open], ["add the missing `~w`"-[Close]]) :-
    brackets(Open, Close).
cause(unexpected_close(Close), "this `~w` closes nothing"-[Close],
      ["remove it, or add the missing `~w`"-[Open]]) :-
    brackets(Open, Close).
cause(mismatched_close(Open, Found), "this `~w` does not match the open `~w`"-[Found, Open],
      ["write `~w` here"-[Close]]) :-
    brackets(Open, Close).
cause(list_rest, "only one term may follow the `|` of a list",
      ["put all items before the bar, as in `[First, Second|Rest]`"]).
cause(too_deep(Limit), "brackets are nested more than ~D deep"-[Limit],
      ["use a list, or build the term in several steps"]).
cause(quote_inside_quotes(Quote), "this ~w ends the quoted text"-[Quote],
      ["write \\~w to keep it inside, or add a comma after it"-[Quote]]).
cause(typographic_quote(Quote), "~w is a typographic quote, which Prolog does not read"-[Quote],
      ["retype it, and its partner, as ~w"-[Plain]]) :-
    (   memberchk(Quote, ['“', '”', '„', '‟', '″'])
    ->  Plain = '"'
    ;   Plain = '\''
    ).
cause(back_quoted_text, "standard Prolog gives text in back quotes no meaning",
      ["use double quotes"]).
cause(foreign_comment(Mark), "`~w` does not start a comment in Prolog"-[Mark],
      ["write `% comment` or `/* comment */`"]).

% Names

cause(capitalised_name(Name), "`~w` is a variable, so it cannot take arguments"-[Name],
      [Help, "to call the goal in a variable, write `call(~w, ...)`"-[Name]]) :-
    sub_atom(Name, 0, 1, _, First),
    sub_atom(Name, 1, _, 0, Rest),
    downcase_atom(First, Small),
    (   Small == First
    ->  Help = "a name starts with a small letter"
    ;   Help = "a name starts with a small letter: write `~w~w`"-[Small, Rest]
    ).
cause(dict, "this looks like a dict, which Hornet does not have",
      ["use a compound such as point(1, 2), a list of pairs, or library(assoc)"]).
cause(space_before_parenthesis(Name), "there is a space between `~w` and its arguments"-[Name],
      ["remove the space: `~w(`"-[Name]]).
cause(missing_parentheses(Name), "the argument of `~w` needs parentheses"-[Name],
      ["write `~w(...)`"-[Name]]).
cause(name_between_arguments(Name), "`~w` is not an operator here"-[Name],
      [ "write the name first, as in `~w(A, B)`"-[Name],
        "or declare it with `:- op(700, xfx, ~q).`"-[Name]
      ]).
cause(unquoted(Mark), "`~w` cannot be part of a name"-[Mark], ["put the whole text in quotes"]).

% Habits from other languages

cause(return, "Prolog has no `return`", ["give the result in an argument of the head"]).
cause(loop(Name), "Prolog has no `~w` loop"-[Name],
      ["use recursion, or `forall(between(1, 10, I), Goal)`"]).
cause(subscript, "`[` cannot follow a variable",
      ["for an item of a list, call `nth0(Index, List, Item)`; or add a comma if one is missing"]).
cause(braces_for_body, "braces do not enclose a body", ["a rule is written `Head :- Body.`"]).
cause(in_list, "`in` does not search a list", ["write `member(Item, List)`"]).
cause(range, "`..` is not an operator here",
      [ "to count, call `between(Low, High, N)`",
        "for constraints, start the file with `:- use_module(library(clpfd)).`"
      ]).
cause(percent_for_mod, "`%` starts a comment, so the rest of this line is not read",
      ["for the remainder of a division, write `mod`"]).

% Operators

cause(missing_times, "an operator is missing here", ["to multiply, write `*`, as in `2*(X+1)`"]).
cause(split_operator(Name), "there is a space inside `~w`"-[Name], ["remove the space"]).
cause(unknown_operator(Name), "`~w` is not an operator in Prolog"-[Name], [Help]) :-
    instead_of(Name, Help).
cause(unknown_operator(Name), "`~w` is not an operator here"-[Name], [Help]) :-
    (   constraint_operator(Name)
    ->  Help = "for constraints, start the file with `:- use_module(library(clpfd)).`"
    ;   memberchk(Name, ['--->', '<--', '==>', '::=', '→'])
    ->  Help = "write `:-` for a rule or `-->` for a grammar rule, or declare it with op/3"
    ;   memberchk(Name, [\+, not])
    ->  Help = "to negate a goal, put `\\+` before all of it, as in `\\+ member(X, List)`"
    ;   glued(Name, Left, Right)
    ->  Help = "symbols that touch are one name: write `~w ~w`, with a space"-[Left, Right]
    ;   Help = "add a comma if one is missing, or declare it with `:- op(700, xfx, ~q).`"-[Name]
    ).
cause(foreign_negation(Name), "`~w` cannot stand before a goal"-[Name],
      ["for negation, write `\\+ Goal`"]).
cause(foreign_conditional, "Prolog has no `if`", [Help]) :-
    instead_of(then, Help).
cause(operator_expected, "an operator or a comma should come before this", []).
cause(operand_expected(Name), "`~w` has nothing on its right"-[Name],
      ["add the missing term, or remove the operator"]).
cause(cannot_start_term, "a term should come before this", []).
cause(operator_clash(:-), "a clause can have only one `:-`",
      ["end the clause before it with `.`, or join goals with `,`"]).
cause(operator_clash(=>), "`=>` makes a rule, so it cannot stand inside one",
      ["for greater than or equal, write `>=`"]).
cause(operator_clash(Name), "`~w` cannot be combined with the operator beside it"-[Name],
      [Help]) :-
    (   current_op(700, xfx, Name)
    ->  Help = "compare two things at a time, as in `A < B, B < C`, or add parentheses"
    ;   Help = "add parentheses to show what belongs together"
    ).
cause(argument_priority, "this argument has an operator that binds less tightly than a comma",
      ["put the argument in parentheses"]).
cause(operator_as_operand(Name), "the operator `~w` stands where an operand should"-[Name],
      ["write `(~w)` for the atom"-[Name]]).

% Characters and numbers

cause(undefined_escape(Escape), "`~w` is not an escape sequence"-[Escape],
      ["write `\\\\` for a backslash"]).
cause(illegal_character_code, "no character has this code",
      ["codes go up to \\x10FFFF\\, and leave out D800 to DFFF"]).
cause(illegal_character(Character), "the character U+~|~`0t~16R~4+ cannot stand here"-[Code],
      ["remove it, or write it inside quotes as `\\x~16R\\`"-[Code]]) :-
    char_code(Character, Code).
cause(no_digit_before_point, "a number needs a digit before its point", ["write `0.5`, not `.5`"]).
cause(illegal_number, "this is not a number", []).
cause(name_starts_with_digit, "this is neither a number nor a name",
      ["put quotes around a name that starts with a digit, and write `2*X` to multiply"]).
cause(float_overflow, "this number is too large for a float",
      ["floats go up to about 1.8e308; integers have no such limit"]).

brackets('(', ')').
brackets('[', ']').
brackets('{', '}').

instead_of(Name, "for less than or equal, write `=<`") :-
    memberchk(Name, ['<=', '==<', '=<=', '≤']).
instead_of(Name, "for greater than or equal, write `>=`") :-
    memberchk(Name, ['>==', '≥']).
instead_of(Name, "write `\\=` for terms that do not unify, or `=\\=` for unequal numbers") :-
    memberchk(Name, ['!=', '=!', 'is not', '<>', '/=', '=/=', '~=', '≠']).
instead_of('=\\', "for unequal numbers, write `=\\=`").
instead_of(Name, "for terms that are not identical, write `\\==`") :-
    memberchk(Name, ['!==', '/==', '=/==']).
instead_of('===', "write `==` for identical terms, or `=:=` for equal numbers").
instead_of(Name, "for \"and\", write `,`") :-
    memberchk(Name, ['&&', '&', and, '∧']).
instead_of(Name, "for \"or\", write `;`") :-
    memberchk(Name, ['||', or, '∨']).
instead_of(Name, "a rule is written `Head :- Body`") :-
    memberchk(Name, ['<-', '-:', ':--', '::-', ':-:', ':–', ':−', '←', if]).
instead_of(Name, "a conditional is written `( If -> Then ; Else )`") :-
    memberchk(Name, [then, else]).
instead_of(Name, "a variable keeps its value, so use a new one: `Next is Count + 1`") :-
    memberchk(Name, ['++', '--', '+=', '-=', '*=']).
instead_of(Name, "retype the dash as `-`") :-
    memberchk(Name, ['–', '—', '−']).

constraint_operator(Name) :-
    memberchk(Name, [#=, #\=, #<, #>, #=<, #>=, #==>, #<==, #<==>, #\/, #/\, in, ins]).

% As in `X=-1`.
glued(Name, Left, Right) :-
    member(Right, [\+, -, +, \]),
    atom_concat(Left, Right, Name),
    current_op(_, Type, Left),
    memberchk(Type, [xfx, xfy, yfx]),
    \+ is_word(Left).

is_word(Name) :-
    sub_atom(Name, 0, 1, _, First),
    char_type(First, alpha).
