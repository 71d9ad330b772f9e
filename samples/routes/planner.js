import { corridors, rooms } from "./clinic.js";

export const samePoint = (a, b) => a[0] === b[0] && a[1] === b[1];
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const liesOn = (point, { from, to }) => distance(from, point) + distance(point, to) === distance(from, to);

/** Corridor ends and doors, each once. */
const points = [...corridors.flatMap(({ from, to }) => [from, to]), ...rooms.map(({ door }) => door)].filter(
  (point, at, all) => all.findIndex((other) => samePoint(point, other)) === at,
);

/** The points next to `point` along any corridor. */
export function neighbours(point) {
  return corridors.flatMap((corridor) => {
    const along = points.filter((each) => liesOn(each, corridor));
    along.sort((a, b) => distance(corridor.from, a) - distance(corridor.from, b));
    const at = along.findIndex((each) => samePoint(each, point));
    return at < 0 ? [] : [along[at - 1], along[at + 1]].filter(Boolean);
  });
}

/** The points of the shortest path, by branch and bound: always extend the shortest open path. */
export function shortestPath(start, end) {
  const open = [{ path: [start], length: 0 }];
  const reached = new Set();
  while (open.length > 0) {
    const { path, length } = open.sort((a, b) => a.length - b.length).shift();
    const here = path.at(-1);
    if (samePoint(here, end)) return path;
    if (reached.has(String(here))) continue;
    reached.add(String(here));
    for (const next of neighbours(here))
      open.push({ path: [...path, next], length: length + distance(here, next) });
  }
  throw new Error(`No corridor leads from ${start} to ${end}.`);
}
