% Reading, writing, operators, grammar rules and listing.

:- op(700, xfx, likes), op(200, yf, squared), op(200, fy, 'A b').

portray(secret(_)) :- write('<hidden>').
shout(Term, _) :- atom(Term), upcase_atom(Term, Loud), write(Loud).

reads(Text) :-
    catch(term_string(Term, Text), error(syntax_error(_), _), Term = refused),
    write_canonical(Term), write(' '), numbervars(Term, 0, _), writeq(Term), nl.
all_read(Texts) :- maplist(reads, Texts).
from(Text, In, Goal) :- setup_call_cleanup(open_string(Text, In), Goal, close(In)).
typed(Text, Goal) :-
    current_input(Old),
    from(Text, In, setup_call_cleanup(set_input(In), Goal, set_input(Old))).

digits([D|Ds]) --> [D], { code_type(D, digit) }, !, digits(Ds).
digits([]) --> [].
peek(X), [X] --> [X].
not_a --> \+ [a], [_].
either --> ( [a] -> [b] ; "c" | [] ).
twice(Part) --> Part, call(Part).
item --> [x].
committed --> [a], !.
committed --> [].

:- dynamic stock/2, empty/1.
stock(Item, 0) :- \+ sold(Item, _).
stock('Big box', [1, 2|_]).
verdict(Input, Output, _Unused) :-
    (   Input > 0, Input < 9
    ->  findall(X, (between(1, Input, X), X > 2), Output)
    ;   \+ (Input = a, Output = b)
    *-> Output = "text"
    ;   catch(Output is -Input, _, (fail ; true))
    ).

?- all_read(["- - a", "\\+ a, b", "X = \\+a", "dynamic mod/2", ":- :- a", "a=b=c"]).
?- all_read(["f(:- a, b)", "f(a|b)", "[a:-b|c:-d]", "[a|b,c]", "a '|' b", "f(a,)", "(,)", "X(a)"]).
?- all_read(["- 1", "-(1)", "-(-(1))", "-(-1)", "+1", "-(1)^2", "-1^2", "-(1^2)", "1 - -1", "-(-)"]).
?- all_read(["- = -", "[- | -]", "a= \\+", "- + 1", "-[a]", "dynamic -1", "-(2+3)", "-((a,b))"]).
?- all_read(["f(x) is [a] mod (a+b)", "1 mod (2+3)", "'A' is 'B'", "a:b:c", "{a,b}", "(a:-b,c;d)"]).
?- all_read(["a likes b", "2 squared squared", "(a+b) squared", "'A b' c", "- (1 squared)"]).
?- all_read(["1 000", "1_000", "0x1_F", "0'a", "0''", "0'''", "0' ", "36'z", "37'z", "0b2", "1.0e"]).
?- all_read(["1e10", "1.0e15", "1e-7", "0.0001", "1e400", "1e-400", "-1.0Inf", "1.5NaN", "-0.0"]).
?- all_read(["'\\z'", "'a\\c  b'", "'\\x41'", "'\\101b'", "'\\e\\s\\0\\'", "\"a'b\"\"c\"", "`abc`"]).
?- all_read(["/* /* */ a", "/* /* */ */ a", "/*/ */ a", "/* /*/ */ a", "a % b", "", "a. b"]).
?- reads("f()").  % differs: A compound with no arguments
?- reads("[1 2]").  % differs: Digits are grouped
?- catch(term_to_atom(_, 'f(a b)'), error(syntax_error(C), _), true).  % differs: names the mistake

?- term_to_atom(T, 'f(X, Y, X)').
?- term_to_atom(f('A', "s", 1+2, '$VAR'(1)), A).
?- term_string(f('A'), S).
?- term_string(T, "f(X)", [variable_names(Names)]).
?- term_string([a,'B'], S, [spacing(next_argument)]).
?- atom_to_term('p(X, Y, X, _, _Z)', T, Names).
?- atom_to_term(_, _, _).
?- read_term_from_atom('f("a")', T, [double_quotes(codes)]).
?- from("a. f(X).", _In, (read(_In, A), read(_In, B), read(_In, C))).
?- typed("a. b.", (read(A), read_term(B, []))).
?- from("a.\nb", _In, (read(_In, A), get_char(_In, C))).
?- from("f(X,_Y,Z,X).", _In, read_term(_In, T, [variables(V), variable_names(N), singletons(S)])).
?- from("a.\n f('é',\"s\",[1|T],{a},(a),- 1,-1,a+b).", _In,
       (read(_In, _), read_term(_In, _, [subterm_positions(P)]))).
?- from("a.\n  b.", _In, (read(_In, _), read_term(_In, _, [term_position(_P)]))),
   stream_position_data(line_count, _P, L), stream_position_data(char_count, _P, C).
?- from("a b. c.", _In, (\+ read_term(_In, _, [syntax_errors(quiet)]), read(_In, T))).
?- from("a b. c.", _In, read_clause(_In, T, [])).
?- read(nowhere, _).

?- write('a b'+"s"-'$VAR'(1)), write(user_output, [a|b]), writeln(x), writeln(user_output, y).
?- writeq('a b'+"s"-'$VAR'('Foo')), writeq(user_output, f(',', '|', ;, [], {})).
?- write_canonical(f(X, _, X, 'a b', [1+2])), write_canonical(user_output, {a}).
?- print([secret(1), f(secret(2)), 'A']), print(user_output, - 1).
?- write_term(f(a, [b]), [portray_goal(shout)]).
?- forall(between(1, 5, _D), write_term(f([1,2,3,4], g(h(i)), a+b+c, {a,b}), [max_depth(_D)])).
?- write_term([a,{b},1+2], [ignore_ops(true)]), write_term([a,b], [dotlists(true)]).
?- write_term(f(X, (a:-b,c)), [variable_names(['Name'=X]), spacing(next_argument)]).
?- write_term(user_output, a:b, [priority(0), fullstop(true)]), write_term(+, [fullstop(true), nl(true)]).
?- write_term(a, [quoted(maybe)]).
?- write_term(a, [unheard_of(1)]).
?- _X = f(_X, [a|_X]), writeq(_X), write_term(_X, [max_depth(3)]).
?- write_length('a b', L, [quoted(true)]), \+ write_length(abc, _, [max_length(2)]).

?- setof(_P-_T, current_op(_P, _T, -), L).
?- op(300, xfy, [p, q]), current_op(P, T, q), op(0, xfy, [p, q]), \+ current_op(_, _, p).
?- op(1201, xfx, a).
?- op(200, yfy, a).
?- op(200, xfx, ',').
?- op(200, xfx, '|').
?- op(_, xfx, a).
?- op(200, xfx, [1]).
?- char_conversion(a, b), current_char_conversion(a, X), char_conversion(a, a).

?- phrase(digits(Ds), `12a`, Rest).
?- phrase((peek(X), [Y]), [a]).
?- member(L, [[a], [b], []]), phrase(not_a, L).
?- member(L, [[a,b], [a], `c`, []]), phrase(either, L).
?- phrase(twice(item), L).
?- phrase(committed, [a], [a]).
?- phrase(_, []).
?- phrase(1, []).
?- phrase(item, x).
?- call_dcg((succ, succ), 1, N).
?- dcg_translate_rule((a --> b, c), Clause).
?- dcg_translate_rule((a --> [x], b), Clause).  % differs: Terminals that open
?- dcg_translate_rule((a --> 1), _).
?- dcg_translate_rule((_ --> a), _).

?- listing(stock/2), listing([empty, item//0]).
?- listing(verdict).
?- listing(nothing/3).
?- portray_clause(f(X, _, X, 'A', "s", [1,2])), portray_clause(user_output, -), portray_clause(_).
?- portray_clause(user_output, f(X, X), [variable_names(['Same'=X])]).
?- portray_clause((:- a, b)), portray_clause((a --> b, {c}, [d])), portray_clause((a :- true)).
?- portray_clause((a :- (b ; c), ((d ; e) ; f), (g -> h), \+ \+ i, forall(j, (k, l)))).
?- format(atom(_A), "~*c", [40, 0'a]), portray_clause((a :- f(g(_A, _A), [h(_A, _A)|_]))).
?- forall(between(64, 71, _N),
          (format(atom(_A), "~*c", [_N, 0'a]), portray_clause((a :- f(_A, b), g([_A, b], c))))).
?- forall(member(_G, [(a;b), (a->b;c), (a->b), \+a, {a,b}]), portray_clause(_G)).
