% debug.pl: messages that are switched on by topic, and assertions.

:- module(debug,
          [ debug/1, nodebug/1, debugging/1, debugging/2, debug/3,
            list_debug_topics/0, list_debug_topics/1, debug_message_context/1, assertion/1
          ]).

:- meta_predicate
    debug(+, +, :),
    assertion(0).

:- dynamic topic/2.                     % topic(Topic, Streams); it is off if there are none

:- dynamic prolog:debug_print_hook/3, prolog:assertion_failed/2.
:- multifile prolog:debug_print_hook/3, prolog:assertion_failed/2.

%!  debug(+Topic) is det.
%
%   Switches on the messages of each topic that unifies with Topic. They go to standard error,
%   or with `Topic > Destination` to a stream or the end of a file.
%
%   ?- debug(parser), debugging(parser).
%   true.

debug(Request) :-
    (   subsumes_term(_ > _, Request)
    ->  Request = (Topic > Destination),
        destination_stream(Destination, Stream)
    ;   Topic = Request,
        Stream = user_error
    ),
    change_streams(Topic, ord_union([Stream])).

destination_stream(Destination, Stream) :-
    (   is_stream(Destination)
    ->  Stream = Destination
    ;   open(Destination, append, Stream)
    ).

change_streams(Topic, Change) :-
    forall(( retract(topic(Topic, Old)) *-> true ; Old = [] ),
           ( call(Change, Old, New),
             assertz(topic(Topic, New))
           )).

%!  nodebug(+Topic) is det.
%
%   Switches off the messages of each topic that unifies with Topic.
%
%   ?- debug(parser), nodebug(_), debugging(parser).
%   false.

nodebug(Request) :-
    (   subsumes_term(_ > _, Request)
    ->  Request = (Topic > Stream),
        change_streams(Topic, without(Stream))
    ;   forall(retract(topic(Request, _)), assertz(topic(Request, [])))
    ).

without(Stream, Streams0, Streams) :-
    ord_del_element(Streams0, Stream, Streams).

%!  debugging(?Topic) is nondet.
%!  debugging(?Topic, ?IsOn) is nondet.
%
%   Topic is switched on; or it is known, and IsOn is `true` or `false`.
%
%   ?- debug(parser), nodebug(parser), debugging(Topic, IsOn).
%   Topic = parser, IsOn = false.

debugging(Topic) :-
    debugging(Topic, true).

debugging(Topic, IsOn) :-
    topic(Topic, Streams),
    (   Streams == []
    ->  IsOn = false
    ;   IsOn = true
    ).

%!  debug(+Topic, +Format, :Arguments) is det.
%
%   If Topic is on, prints a line as format/2 would, unless prolog:debug_print_hook/3 does.
%
%   ?- debug(parser > user_output), debug(parser, "read ~d tokens", [3]).
%   % read 3 tokens
%   true.

debug(Topic, Format, Module:Arguments) :-
    (   \+ topic(Topic, [_|_])
    ->  true
    ;   prolog:debug_print_hook(Topic, Format, Arguments)
    ->  true
    ;   findall(Stream, (topic(Topic, Streams), member(Stream, Streams)), All),
        sort(All, Distinct),
        Module:format(string(Text), Format, Arguments),
        forall(member(Stream, Distinct), print_line(Stream, Text))
    ).

print_line(Stream, Text) :-
    format(Stream, "~N% ~w~n", [Text]),
    flush_output(Stream).

%!  list_debug_topics is det.
%!  list_debug_topics(+Options) is det.
%
%   Prints the topics that debug/1 has named, and where each goes. The options are search(Text),
%   active(Boolean) and output(Stream); a plain text means search(Text).
%
%   ?- debug(parser), list_debug_topics.
%   % parser: [user_error]
%   true.

list_debug_topics :-
    list_debug_topics([]).

list_debug_topics(Request) :-
    (   is_list(Request)
    ->  Options = Request
    ;   Options = [search(Request)]
    ),
    forall(( topic(Topic, Streams),
             maplist(topic_matches(Topic, Streams), Options)
           ),
           format(user_error, "% ~q: ~q~n", [Topic, Streams])).

topic_matches(Topic, Streams, Option) :-
    (   Option = search(Text)
    ->  format(atom(Written), "~q", [Topic]),
        downcase_atom(Written, Name),
        downcase_atom(Text, Part),
        once(sub_atom(Name, _, _, _, Part))
    ;   Option = active(IsOn)
    ->  once(debugging(Topic, IsOn))
    ;   Option = output(Stream)
    ->  memberchk(Stream, Streams)
    ;   domain_error(debug_topic_option, Option)
    ).

%!  debug_message_context(+Change) is det.
%
%   Accepted for older programs. Messages show neither a thread nor a time.
%
%   ?- debug_message_context(-thread).
%   true.

debug_message_context(Change) :-
    must_be(compound, Change).

%!  assertion(:Goal) is det.
%
%   Checks that Goal succeeds, and binds nothing. If it fails or raises, and the hook
%   prolog:assertion_failed(Reason, Goal) does not deal with that, raises an error.
%
%   ?- catch(assertion(1 > 2), error(Error, _), true).
%   Error = assertion_error(fail, user:(1>2)).

assertion(Goal) :-
    (   \+ catch(Goal, Ball, raised(Ball, Goal))
    ->  violated(fail, Goal)
    ;   true
    ).

raised(Ball, Goal) :-
    (   is_interruption(Ball)
    ->  throw(Ball)
    ;   violated(Ball, Goal)
    ).

is_interruption('$aborted').
is_interruption(time_limit_exceeded).
is_interruption(inference_limit_exceeded).
is_interruption(unwind(_)).

violated(Reason, Goal) :-
    (   prolog:assertion_failed(Reason, Goal)
    ->  true
    ;   throw(error(assertion_error(Reason, Goal), _))
    ).
