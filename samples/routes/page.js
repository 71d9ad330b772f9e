import { corridors, landmarks, rooms } from "./clinic.js";

const find = (selector) => document.querySelector(selector);
const form = find("form");
const audio = find("audio");
const status = find("[role=status]");

const STEPS = { north: [0, -1], east: [1, 0], south: [0, 1], west: [-1, 0], floor: [0, 0], ceiling: [0, 0] };
const moved = ([x, y], side, metres) => [x + STEPS[side][0] * metres, y + STEPS[side][1] * metres];

function draw(layer, name, attributes, text = "") {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) shape.setAttribute(key, value);
  shape.textContent = text;
  find(layer).append(shape);
}

function drawPlan() {
  for (const { from, to } of corridors) {
    draw("#plan", "line", { class: "corridor", x1: from[0], y1: from[1], x2: to[0], y2: to[1] });
  }
  for (const { id, name, box } of rooms) {
    const [x, y, width, height] = box;
    draw("#plan", "rect", { id, class: "room", x, y, width, height });
    draw("#plan", "text", { x: x + width / 2, y: y + height / 2 + 0.4 }, name);
  }
  for (const { name, at, on } of landmarks) {
    const [x, y] = moved(at, on, 1);
    draw("#landmarks", "circle", { class: "landmark", cx: x, cy: y, r: 0.35 });
    const above = on === "floor" || on === "ceiling" ? -0.3 : 0.3;
    draw("#landmarks", "text", { class: "landmark", x: x + 0.6, y: y - above, "text-anchor": "start" }, name);
  }
}

function showWord({ text, accent, why }) {
  if (!accent) return text;
  const ruby = Object.assign(document.createElement("ruby"), {
    title: why.accent,
    className: accent === "H*" ? "new" : "known",
  });
  ruby.append(text, Object.assign(document.createElement("rt"), { textContent: accent }));
  return ruby;
}

function showSentence({ words }) {
  const item = document.createElement("li");
  // A token such as "MRI" is several spoken words, and is shown once.
  for (const word of words.filter(({ start }, at) => start !== words[at + 1]?.start))
    item.append(showWord(word), `${word.punctuation ?? ""} `);
  return item;
}

async function ask(service) {
  const response = await fetch(`${service}?${new URLSearchParams(new FormData(form))}`);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

async function showRoute() {
  audio.pause();
  audio.hidden = true;
  const ends = [form.from, form.to].map(({ value }) => rooms.find(({ name }) => name === value));
  const { path, sentences } = await (await ask("route")).json();
  const [inside, arrived] = ends.map(({ door, side }) => moved(door, side, 2));
  find(".path").setAttribute("points", path.length > 1 ? [inside, ...path, arrived].join(" ") : "");
  for (const room of rooms) find(`#${room.id}`).classList.toggle("chosen", ends.includes(room));
  find("ol").replaceChildren(...sentences.map(showSentence));
}

async function play() {
  status.textContent = "Festival is speaking…";
  const sound = await (await ask("speech")).blob();
  URL.revokeObjectURL(audio.src);
  audio.src = URL.createObjectURL(sound);
  audio.hidden = false;
  await audio.play();
}

/** Runs a task, and shows its failure in the status line. */
async function attempt(task) {
  status.textContent = await task().then(
    () => "",
    (error) => error.message,
  );
}

for (const { name } of rooms) for (const menu of [form.from, form.to]) menu.add(new Option(name));
form.to.value = "scanner suite";
form.addEventListener("change", () => attempt(showRoute));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(play);
});
drawPlan();
attempt(showRoute);
