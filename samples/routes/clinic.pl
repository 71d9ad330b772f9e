% What speaker and hearer both know of the clinic.

% Anyone in a building takes its parts for granted.
shared(building).
partof(corridor, building).
partof(room, building).
partof(floor, corridor).
partof(ceiling, corridor).

% A name with a digit is one object. That this wall is part of a corridor holds for walls at large.
isa(c1, corridor).  isa(c2, corridor).  isa(c3, corridor).  isa(c4, corridor).
isa(w1E, wall).     partof(w1E, c1).

% Landmarks are no part of the building, so each is new when first named.
isa(n1, 'MRI noticeboard').  isa('MRI noticeboard', landmark).
isa(n2, mosaic).             isa(mosaic, landmark).
isa(n3, clock).              isa(clock, landmark).
isa(n4, fern).               isa(fern, landmark).
