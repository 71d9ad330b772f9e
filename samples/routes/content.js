import { landmarks, rooms } from "./clinic.js";
import { neighbours, samePoint } from "./planner.js";

const COMPASS = ["north", "east", "south", "west"];
/** The most salient place for a landmark first. */
const SALIENCE = ["ahead", "floor", "ceiling", "left", "right"];

function headingOf([x, y], [nextX, nextY]) {
  if (x === nextX) return nextY < y ? "north" : "south";
  return nextX > x ? "east" : "west";
}

/** Where a point of the compass lies for someone who faces `heading`. */
function relative(heading, direction) {
  return ["ahead", "right", "back", "left"][(COMPASS.indexOf(direction) - COMPASS.indexOf(heading) + 4) % 4];
}

/** Cuts a path into straight sections. */
function sectionsOf(path) {
  const sections = [];
  for (let at = 1; at < path.length; at++) {
    const heading = headingOf(path[at - 1], path[at]);
    const section = sections.at(-1);
    if (section?.heading === heading) section.via.push(section.end);
    else sections.push({ heading, via: [] });
    sections.at(-1).end = path[at];
  }
  return sections;
}

function landmarkAt({ end, heading }) {
  return landmarks
    .filter(({ at }) => samePoint(at, end))
    .map(({ name, on }) => ({ name, place: COMPASS.includes(on) ? relative(heading, on) : on }))
    .filter(({ place }) => SALIENCE.includes(place))
    .sort((a, b) => SALIENCE.indexOf(a.place) - SALIENCE.indexOf(b.place))[0];
}

/** What is worth saying of a section: the rooms passed on each side, and what marks its end. */
function selectSection(section, nextHeading) {
  const { heading, via, end } = section;
  const passed = via.flatMap((point) => rooms.filter(({ door }) => samePoint(door, point)));
  const count = (side) => passed.filter((room) => relative(heading, room.side) === side).length;
  return {
    passes: { right: count("right"), left: count("left") },
    landmark: landmarkAt(section),
    lastRoom: passed.at(-1)?.name,
    goesOn: neighbours(end).some((next) => headingOf(end, next) === heading),
    turn: relative(heading, nextHeading),
  };
}

/** The route as sections and turns. The last section's turn is the side of the goal's door. */
export function selectContent(start, goal, path) {
  const sections = sectionsOf(path);
  const outwards = COMPASS[(COMPASS.indexOf(start.side) + 2) % 4];
  return {
    start: start.name,
    goal: goal.name,
    firstTurn: relative(outwards, sections[0].heading),
    sections: sections.map((section, at) => selectSection(section, sections[at + 1]?.heading ?? goal.side)),
  };
}
