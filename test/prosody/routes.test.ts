import { afterAll, describe, expect, it } from "vitest";
import { rooms } from "../../samples/routes/clinic.js";
import { describeRoute } from "../../samples/routes/route.js";
import { createRouteServer } from "../../samples/routes/server.js";
import { lacks } from "../programs.js";
import { accents, wordsOf } from "./support.js";

describe("the route sample", () => {
  it("yields both of Williams's passages", () => {
    const passages = describeRoute("reception", "scanner suite").sentences.slice(1, 5);
    expect(passages.map((sentence) => [sentence.text, ...accents([sentence])])).toEqual([
      ["Walk down the corridor.", "corridor L+H*"],
      [
        "You will pass 3 rooms on your right and 2 rooms on your left.",
        "three H*",
        "right H*",
        "two L+H*",
        "left L+H*",
      ],
      ["On the wall straight ahead of you, you will see the MRI noticeboard.", "ahead H*", "noticeboard H*"],
      ["When you reach it, turn left.", "it L+H*", "left H*"],
    ]);
  });

  it("takes the shorter way round", () => {
    expect(describeRoute("canteen", "gym").path).toContainEqual([19, 8]);
    expect(describeRoute("chapel", "library").path).toContainEqual([38, 8]);
  });

  it("prefers a landmark ahead to one on the ceiling", () => {
    expect(describeRoute("pharmacy", "kitchen").text).toContain("mosaic");
    expect(describeRoute("kitchen", "pharmacy").text).toContain("clock");
  });

  it("accents every left and right of many routes", () => {
    const sentences = rooms
      .slice(0, 8)
      .flatMap((from) => rooms.flatMap((to) => describeRoute(from.name, to.name).sentences));
    const sides = wordsOf(sentences).filter(({ spoken }) => spoken === "left" || spoken === "right");
    expect(sides.length).toBeGreaterThan(200);
    expect(sides.filter(({ accent }) => !accent)).toEqual([]);
  });
});

describe("its server", async () => {
  const server = createRouteServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  afterAll(() => server.close());
  const get = (path) => fetch(`http://127.0.0.1:${server.address().port}${path}`);

  it("serves the page and a route, and nothing else", async () => {
    const paths = ["/", "/route?from=gym&to=chapel", "/route?from=gym&to=moon", "/server.js"];
    const responses = await Promise.all(paths.map(get));
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 400, 404]);
  });

  it.skipIf(lacks("festival"))("speaks a route", async () => {
    const sound = Buffer.from(await (await get("/speech?from=reception&to=pharmacy")).arrayBuffer());
    expect(sound.toString("latin1", 0, 4)).toBe("RIFF");
    expect(sound.length).toBeGreaterThan(100_000);
  });
});
