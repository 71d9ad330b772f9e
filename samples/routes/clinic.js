// The ground floor of an imaginary clinic, in metres. x grows eastwards and y southwards.

/** Each corridor is straight. Corridors meet where the end of one lies on another. */
export const corridors = [
  { id: "c1", from: [2, 24], to: [38, 24] },
  { id: "c2", from: [38, 24], to: [38, 8] },
  { id: "c3", from: [2, 8], to: [38, 8] },
  { id: "c4", from: [19, 8], to: [19, 24] },
];

/** `door` is the point in the corridor outside the room, `side` the way from there into it. */
export const rooms = [
  { id: "r1", name: "reception", door: [6, 24], side: "south", box: [2, 25, 8, 6] },
  { id: "r2", name: "pharmacy", door: [14, 24], side: "south", box: [10, 25, 8, 6] },
  { id: "r3", name: "canteen", door: [23, 24], side: "south", box: [18, 25, 10, 6] },
  { id: "r4", name: "chapel", door: [33, 24], side: "south", box: [28, 25, 11, 6] },
  { id: "r5", name: "waiting area", door: [10, 24], side: "north", box: [2, 16, 16, 7] },
  { id: "r6", name: "laboratory", door: [28, 24], side: "north", box: [20, 16, 17, 7] },
  { id: "r7", name: "scanner suite", door: [38, 19], side: "east", box: [39, 15, 10, 10] },
  { id: "r8", name: "nursery", door: [38, 11], side: "east", box: [39, 7, 10, 8] },
  { id: "r9", name: "archive", door: [10, 8], side: "south", box: [2, 9, 16, 7] },
  { id: "r10", name: "gym", door: [28, 8], side: "south", box: [20, 9, 17, 7] },
  { id: "r11", name: "eye clinic", door: [6, 8], side: "north", box: [2, 1, 8, 6] },
  { id: "r12", name: "kitchen", door: [14, 8], side: "north", box: [10, 1, 8, 6] },
  { id: "r13", name: "lecture hall", door: [23, 8], side: "north", box: [18, 1, 10, 6] },
  { id: "r14", name: "library", door: [33, 8], side: "north", box: [28, 1, 11, 6] },
];

/** `on` is the floor, the ceiling, or the wall on one side. */
export const landmarks = [
  { id: "n1", name: "MRI noticeboard", at: [38, 24], on: "east" },
  { id: "n2", name: "mosaic", at: [19, 8], on: "north" },
  { id: "n3", name: "clock", at: [19, 8], on: "ceiling" },

  { id: "n4", name: "fern", at: [38, 8], on: "floor" },
];
