% ugraphs.pl: directed graphs without weights.
%
% A graph is an ordered set of Vertex-Neighbours, where Neighbours is an ordered set too.
% An edge is From-To.

:- module(ugraphs,
          [ vertices_edges_to_ugraph/3, vertices/2, edges/2, neighbours/3, neighbors/3,
            add_vertices/3, del_vertices/3, add_edges/3, del_edges/3,
            transpose_ugraph/2, complement/2, compose/3, ugraph_union/3, connect_ugraph/3,
            reachable/3, transitive_closure/2, top_sort/2, top_sort/3
          ]).

%!  vertices_edges_to_ugraph(+Vertices, +Edges, -Graph) is det.
%
%   Graph has Edges, the vertices at their ends, and Vertices.
%
%   ?- vertices_edges_to_ugraph([z], [a-b], Graph).
%   Graph = [a-[b], b-[], z-[]].

vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    sort(Edges, Sorted),
    pairs_keys_values(Sorted, Sources, Targets),
    ord_union([Vertices, Sources, Targets], All),
    group_pairs_by_key(Sorted, Groups),
    with_neighbours(All, Groups, Graph).

with_neighbours([], _, []).
with_neighbours([Vertex|Vertices], Groups, [Vertex-Neighbours|Graph]) :-
    (   Groups = [Source-Targets|Later],
        Source == Vertex
    ->  Neighbours = Targets,
        with_neighbours(Vertices, Later, Graph)
    ;   Neighbours = [],
        with_neighbours(Vertices, Groups, Graph)
    ).

%!  vertices(+Graph, -Vertices) is det.
%!  edges(+Graph, -Edges) is det.
%
%   The vertices and the edges, as ordered sets.
%
%   ?- edges([a-[b,c],b-[],c-[]], Edges).
%   Edges = [a-b, a-c].

vertices(Graph, Vertices) :-
    pairs_keys(Graph, Vertices).

edges(Graph, Edges) :-
    foldl(edges_from, Graph, Edges, []).

edges_from(Vertex-Neighbours, Edges, Tail) :-
    foldl(edge(Vertex), Neighbours, Edges, Tail).

edge(From, To, [From-To|Tail], Tail).

%!  neighbours(+Vertex, +Graph, -Neighbours) is semidet.
%!  neighbors(+Vertex, +Graph, -Neighbours) is semidet.
%
%   Where the edges from Vertex lead. Fails if Vertex is not in Graph.
%
%   ?- neighbours(a, [a-[b],b-[]], Neighbours).
%   Neighbours = [b].

neighbours(Vertex, [Other-Targets|Graph], Neighbours) :-
    (   Other == Vertex
    ->  Neighbours = Targets
    ;   neighbours(Vertex, Graph, Neighbours)
    ).

neighbors(Vertex, Graph, Neighbours) :-
    neighbours(Vertex, Graph, Neighbours).

%!  add_vertices(+Graph0, +Vertices, -Graph) is det.
%!  del_vertices(+Graph0, +Vertices, -Graph) is det.
%
%   Adds Vertices; or removes them, with their edges.
%
%   ?- del_vertices([a-[b],b-[]], [b], Graph).
%   Graph = [a-[]].

add_vertices(Graph0, Vertices, Graph) :-
    vertices_edges_to_ugraph(Vertices, [], Added),
    ugraph_union(Graph0, Added, Graph).

del_vertices(Graph0, Vertices, Graph) :-
    sort(Vertices, Unwanted),
    convlist(without(Unwanted), Graph0, Graph).

without(Unwanted, Vertex-Neighbours, Vertex-Kept) :-
    \+ ord_memberchk(Vertex, Unwanted),
    ord_subtract(Neighbours, Unwanted, Kept).

%!  add_edges(+Graph0, +Edges, -Graph) is det.
%!  del_edges(+Graph0, +Edges, -Graph) is det.
%
%   Adds Edges, with their vertices; or removes them, and keeps every vertex.
%
%   ?- add_edges([a-[]], [a-b], Graph).
%   Graph = [a-[b], b-[]].

add_edges(Graph0, Edges, Graph) :-
    vertices_edges_to_ugraph([], Edges, Added),
    ugraph_union(Graph0, Added, Graph).

del_edges(Graph0, Edges, Graph) :-
    edges(Graph0, All),
    sort(Edges, Unwanted),
    ord_subtract(All, Unwanted, Kept),
    vertices(Graph0, Vertices),
    vertices_edges_to_ugraph(Vertices, Kept, Graph).

%!  transpose_ugraph(+Graph, -Reversed) is det.
%
%   Turns each edge round.
%
%   ?- transpose_ugraph([a-[b],b-[]], Reversed).
%   Reversed = [a-[], b-[a]].

transpose_ugraph(Graph, Reversed) :-
    edges(Graph, Edges),
    transpose_pairs(Edges, Turned),
    vertices(Graph, Vertices),
    vertices_edges_to_ugraph(Vertices, Turned, Reversed).

%!  complement(+Graph, -Complement) is det.
%
%   Complement has the edges between different vertices that Graph lacks.
%
%   ?- complement([a-[b],b-[]], Complement).
%   Complement = [a-[], b-[a]].

complement(Graph, Complement) :-
    vertices(Graph, Vertices),
    maplist(strangers(Vertices), Graph, Complement).

strangers(Vertices, Vertex-Neighbours, Vertex-Strangers) :-
    ord_add_element(Neighbours, Vertex, Known),
    ord_subtract(Vertices, Known, Strangers).

%!  compose(+First, +Second, -Graph) is det.
%
%   An edge of Graph is an edge of First followed by one of Second.
%
%   ?- compose([a-[b]], [b-[c]], Graph).
%   Graph = [a-[c], b-[]].

compose(First, Second, Graph) :-
    vertices(Second, Vertices),
    add_vertices(First, Vertices, Starts),
    ord_list_to_assoc(Second, Index),
    maplist(step(Index), Starts, Graph).

step(Index, Vertex-Neighbours, Vertex-Further) :-
    convlist(neighbours_in(Index), Neighbours, Sets),
    ord_union(Sets, Further).

neighbours_in(Index, Vertex, Neighbours) :-
    get_assoc(Vertex, Index, Neighbours).

%!  ugraph_union(+Graph1, +Graph2, -Union) is det.
%
%   Union has the vertices and edges of both.
%
%   ?- ugraph_union([a-[b]], [a-[c]], Union).
%   Union = [a-[b, c]].

ugraph_union(Graph1, Graph2, Union) :-
    ord_union(Graph1, Graph2, Entries),
    group_pairs_by_key(Entries, Groups),
    maplist(united, Groups, Union).

united(Vertex-Sets, Vertex-Neighbours) :-
    ord_union(Sets, Neighbours).

%!  connect_ugraph(+Graph, -Start, -Connected) is det.
%
%   Connected has a new first vertex, Start, with an edge to every other one.
%
%   ?- connect_ugraph([a-[]], Start, Connected).
%   Start = 0, Connected = [0-[a], a-[]].

connect_ugraph([], 0, []).
connect_ugraph([First-Neighbours|Graph], Start, [Start-Vertices,First-Neighbours|Graph]) :-
    (   number(First)
    ->  Start is First - 1
    ;   Start = 0
    ),
    vertices([First-Neighbours|Graph], Vertices).

%!  reachable(+Vertex, +Graph, -Vertices) is semidet.
%
%   Vertices holds Vertex and all to which a path leads from it.
%
%   ?- reachable(b, [a-[b],b-[c],c-[]], Vertices).
%   Vertices = [b, c].

reachable(Vertex, Graph, Vertices) :-
    ord_list_to_assoc(Graph, Index),
    get_assoc(Vertex, Index, _),
    reached_from([Vertex], Index, Vertices).

reached_from(Starts, Index, Vertices) :-
    empty_assoc(Empty),
    foldl(visit(Index), Starts, Empty, Seen),
    assoc_to_keys(Seen, Vertices).

visit(Index, Vertex, Seen0, Seen) :-
    (   get_assoc(Vertex, Seen0, _)
    ->  Seen = Seen0
    ;   put_assoc(Vertex, Seen0, seen, Seen1),
        (   get_assoc(Vertex, Index, Neighbours)
        ->  foldl(visit(Index), Neighbours, Seen1, Seen)
        ;   Seen = Seen1
        )
    ).

%!  transitive_closure(+Graph, -Closure) is det.
%
%   Closure has an edge for each path of Graph.
%
%   ?- transitive_closure([a-[b],b-[c],c-[]], Closure).
%   Closure = [a-[b, c], b-[c], c-[]].

transitive_closure(Graph, Closure) :-
    ord_list_to_assoc(Graph, Index),
    maplist(closed(Index), Graph, Closure).

closed(Index, Vertex-Neighbours, Vertex-Reached) :-
    reached_from(Neighbours, Index, Reached).

%!  top_sort(+Graph, -Sorted) is semidet.
%!  top_sort(+Graph, ?Tail, -Sorted) is semidet.
%
%   Sorted holds the vertices so that every edge leads forward, and then Tail. Fails on a cycle.
%
%   ?- top_sort([a-[],b-[a]], Sorted).
%   Sorted = [b, a].

top_sort(Graph, Sorted) :-
    top_sort(Graph, [], Sorted).

top_sort(Graph, Tail, Sorted) :-
    transpose_ugraph(Graph, Reversed),
    convlist(source, Reversed, Sources),
    ord_list_to_assoc(Reversed, Predecessors),
    map_assoc(length, Predecessors, Waiting),
    ord_list_to_assoc(Graph, Index),
    emit(Sources, Index, Waiting, Order),
    same_length(Order, Graph),
    append(Order, Tail, Sorted).

source(Vertex-[], Vertex).

% Waiting counts, for each vertex, the predecessors that have not been emitted.
emit([], _, _, []).
emit([Vertex|Ready0], Index, Waiting0, [Vertex|Order]) :-
    get_assoc(Vertex, Index, Neighbours),
    foldl(release, Neighbours, Ready0-Waiting0, Ready-Waiting),
    emit(Ready, Index, Waiting, Order).

release(Vertex, Ready0-Waiting0, Ready-Waiting) :-
    get_assoc(Vertex, Waiting0, Count0, Waiting, Count),
    Count is Count0 - 1,
    (   Count =:= 0
    ->  Ready = [Vertex|Ready0]
    ;   Ready = Ready0
    ).
