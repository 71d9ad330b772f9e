// The templates fix the prosodic phrases: each comma ends one.

const PLACES = {
  ahead: "On the wall straight ahead of you",
  floor: "On the floor",
  ceiling: "On the ceiling",
  left: "On the wall to your left",
  right: "On the wall to your right",
};

function passing(passes) {
  const sides = Object.entries(passes)
    .filter(([, count]) => count > 0)
    .map(([side, count]) => `${count} ${count === 1 ? "room" : "rooms"} on your ${side}`);
  return sides.length > 0 ? [`You will pass ${sides.join(" and ")}.`] : [];
}

function turning({ landmark, lastRoom, goesOn, turn }) {
  if (landmark) {
    return [
      `${PLACES[landmark.place]}, you will see the ${landmark.name}.`,
      `When you reach it, turn ${turn}.`,
    ];
  }
  if (!goesOn) return [`At the end of the corridor, turn ${turn}.`];
  return [lastRoom ? `Just after the ${lastRoom}, turn ${turn}.` : `At the first junction, turn ${turn}.`];
}

/** The text of a route. */
export function realise({ start, goal, firstTurn, sections }) {
  const steps = sections.flatMap((section, at) => [
    "Walk down the corridor.",
    ...passing(section.passes),
    ...(at < sections.length - 1
      ? turning(section)
      : [`You will find the ${goal}, on your ${section.turn}.`]),
  ]);
  return [`Leave the ${start}, and turn ${firstTurn}.`, ...steps].join(" ");
}
