:- module(geometry, [volume/2]).

:- reexport(shapes, [area/2 as surface]).

volume(Side, Volume) :- surface(square(Side), Area), Volume is Area * Side.
