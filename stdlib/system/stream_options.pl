% The options and properties of streams. src/builtins/stream_properties.cpp reads or sets each one.
:- module('$stream_options', ['$open'/4, set_stream/2, close/2, stream_property/2]).

% open/4, for options other than []. All are checked first, so that a mistake does not empty a file.
'$open'(File, Mode, Stream, Options) :-
    '$as_builtin'(open/4, open_with(File, Mode, Stream, Options)).

open_with(File, Mode, Stream, Options) :-
    '$must_be_options'(Options),
    findall(Setting, ( '$member'(Option, Options), open_setting(Option, Setting) ), Settings),
    (   var(Stream),
        is_strict,
        '$member'(alias-Alias, Settings),
        is_stream(Alias)
    ->  permission_error(open, source_sink, alias(Alias))
    ;   open(File, Mode, Stream)
    ),
    catch(apply_settings(Stream, Settings), Ball, ( close(Stream), throw(Ball) )).

open_setting(Option, Setting) :-
    (   setting(Option, Setting)
    ->  true
    ;   is_strict
    ->  domain_error(stream_option, Option)
    ;   \+ compound(Option),
        type_error(option, Option)
    ).

apply_settings(Stream, Settings) :-
    (   '$member'(reposition-true, Settings),
        '$stream_property'(Stream, reposition, false)
    ->  permission_error(open, source_sink, reposition(true))
    ;   forall(( option_type(Name, _), '$member'(Name-Value, Settings) ),
               '$set_stream'(Stream, Name, Value))
    ).

%!  set_stream(+Stream, +Property) is det.
%
%   Changes what an option of open/4 would set, or file_name(Name), or line_position(Column).
%
%   ?- set_stream(user_output, alias(screen)), writeln(screen, hello).
%   hello
%   true.

set_stream(Stream, Property) :-
    '$as_builtin'(set_stream/2, set_property(Stream, Property)).

set_property(Stream, Property) :-
    must_be_open(Stream),
    (   nonvar(Property),
        setting(Property, Name-Value)
    ->  '$set_stream'(Stream, Name, Value)
    ;   '$reject'(Property, domain_error(stream_property, Property))
    ).

must_be_open(Stream) :-
    line_count(Stream, _).

% Fails for a term that is no option. A wrong value is an error.
setting(Option, Name-Value) :-
    (   Option = (Name = Value)
    ->  atom(Name),
        \+ is_strict
    ;   compound(Option),
        compound_name_arguments(Option, Name, [Value])
    ),
    option_type(Name, Type),
    (   has_type(Type, Value)
    ->  true
    ;   '$reject'(Value, domain_error(stream_option, Option))
    ).

% In the order in which they are applied, since the first ones bring defaults for later ones.
option_type(type, one_of([text, binary])).
option_type(encoding, encoding).
option_type(newline, one_of([detect, posix, dos])).
option_type(eof_action, one_of([error, eof_code, reset])).
option_type(file_name, text).
option_type(line_position, natural).
option_type(reposition, one_of([true, false])).
option_type(buffer, one_of([full, line, false])).
option_type(bom, one_of([true, false])).
option_type(alias, atom).
% Programs written for SWI-Prolog set these, and run the same without them.
option_type(buffer_size, any).
option_type(close_on_abort, any).
option_type(close_on_exec, any).
option_type(locale, any).
option_type(tty, any).
option_type(representation_errors, any).
option_type(write_errors, any).
option_type(record_position, any).

% Some raise an error of their own.
has_type(any, _).
has_type(atom, Value) :- atom(Value).
has_type(one_of(Words), Value) :- atom(Value), '$member'(Value, Words).
has_type(encoding, Name) :- string_bytes("", _, Name).
has_type(text, Text) :- string_length(Text, _).
has_type(natural, Count) :-
    must_be(integer, Count),
    (   Count >= 0
    ->  true
    ;   is_strict
    ->  domain_error(not_less_than_zero, Count)
    ;   type_error(not_less_than_zero, Count)
    ).

%!  close(+Stream, +Options) is det.
%
%   As close/1. With force(true), errors in writing are ignored.
%
%   ?- open_null_stream(_Stream), close(_Stream, [force(true)]), is_stream(_Stream).
%   false.

close(Stream, Options) :-
    '$as_builtin'(close/2, close_with(Stream, Options)).

close_with(Stream, Options) :-
    must_be(nonvar, Stream),
    '$must_be_options'(Options),
    is_forced(Options, false, Forced),
    must_be_open(Stream),
    (   Forced == true
    ->  catch(close(Stream), error(_, _), true)
    ;   close(Stream)
    ).

is_forced([], Forced, Forced).
is_forced([Option|Options], Before, Forced) :-
    (   Option = force(Value)
    ->  (   has_type(one_of([true, false]), Value)
        ->  is_forced(Options, Value, Forced)
        ;   '$reject'(Value, domain_error(close_option, Option))
        )
    ;   compound(Option),
        \+ is_strict
    ->  is_forced(Options, Before, Forced)
    ;   domain_error(close_option, Option)
    ).

%!  stream_property(?Stream, ?Property) is nondet.
%
%   Stream is open and has Property, such as alias(A), mode(M), file_name(F), position(P),
%   end_of_stream(E), type(T) or encoding(E).
%
%   ?- stream_property(_Stream, alias(user_input)), stream_property(_Stream, mode(Mode)).
%   Mode = read.

stream_property(Stream, Property) :-
    (   var(Stream),
        nonvar(Property),
        Property = alias(Alias),
        atom(Alias)
    ->  '$open_streams'(Streams),               % this cannot go wrong, and has one answer at most
        once(( '$member'(Stream, Streams), passes(Property, Stream) ))
    ;   '$as_builtin'(stream_property/2, properties(Stream, Property, Pairs)),
        '$member'(Stream-Property, Pairs)
    ).

properties(Stream, Property, Pairs) :-
    (   nonvar(Stream),
        is_strict,
        \+ ( compound(Stream), is_stream(Stream) )
    ->  domain_error(stream, Stream)
    ;   \+ property(Property, _, _),
        ( is_strict ; \+ callable(Property) )
    ->  domain_error(stream_property, Property)
    ;   findall(Stream-Property, has_property(Stream, Property), Pairs)
    ).

has_property(Stream, Property) :-
    (   var(Stream)
    ->  '$open_streams'(Streams),
        '$member'(Stream, Streams)
    ;   true
    ),
    (   var(Property),
        is_strict
    ->  property(Property, standard, Test)
    ;   property(Property, _, Test)
    ),
    passes(Test, Stream).

property(file_name(Name), standard, file_name-Name).
property(mode(Mode), standard, mode-Mode).
property(input, standard, mode-read).
property(output, standard, output).
property(alias(Alias), standard, alias(Alias)).
property(position(Position), standard, position(Position)).
property(end_of_stream(State), standard, end_of_stream-State).
property(eof_action(Action), standard, eof_action-Action).
property(reposition(Boolean), standard, reposition-Boolean).
property(type(Type), standard, type-Type).
property(encoding(Encoding), extension, encoding-Encoding).
property(bom(Boolean), extension, bom-Boolean).
property(newline(Style), extension, newline-Style).
property(buffer(Buffering), extension, buffer-Buffering).
property(file_no(Descriptor), extension, file_no-Descriptor).
property(tty(Boolean), extension, tty-Boolean).

passes(Name-Value, Stream) :-
    '$stream_property'(Stream, Name, Value).
passes(output, Stream) :-
    \+ '$stream_property'(Stream, mode, read).
passes(alias(Alias), Stream) :-
    '$stream_property'(Stream, aliases, Aliases),
    '$member'(Alias, Aliases).
passes(position(Position), Stream) :-
    \+ ( is_strict, '$stream_property'(Stream, reposition, false) ),
    '$stream_property'(Stream, position, Position).

is_strict :-
    current_prolog_flag(iso, true).
