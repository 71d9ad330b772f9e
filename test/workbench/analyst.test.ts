import { afterEach, describe, expect, it, vi } from "vitest";
import { Analyst } from "../../src/workbench/page/analyst.js";

/** An analyst whose workers answer only when told to. */
function setUp() {
  const workers = [];
  const replies = [];
  class SilentWorker {
    jobs = [];
    ended = false;
    constructor() {
      workers.push(this);
    }
    postMessage(job) {
      this.jobs.push(job);
    }
    terminate() {
      this.ended = true;
    }
    reply(kind) {
      this.onmessage({ data: { kind } });
    }
  }
  vi.useFakeTimers();
  vi.stubGlobal("Worker", SilentWorker);
  return { analyst: new Analyst((reply) => replies.push(reply)), workers, replies };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("the workbench's analyst", () => {
  it("passes over all jobs but the newest, and drops results that are out of date", () => {
    const { analyst, workers, replies } = setUp();
    for (const job of ["first", "second", "third"]) analyst.submit(job);
    workers[0].reply("done");
    expect([workers[0].jobs, replies]).toEqual([["first", "third"], []]);
    workers[0].reply("done");
    expect(replies).toEqual([{ kind: "done" }]);
  });

  it("waits for a slow network, but stops a job that computes too long", () => {
    const { analyst, workers, replies } = setUp();
    analyst.submit("endless");
    vi.advanceTimersByTime(600_000);
    workers[0].reply("computing");
    vi.advanceTimersByTime(19_000);
    expect(workers[0].ended).toBe(false);
    vi.advanceTimersByTime(1000);
    expect(workers[0].ended).toBe(true);
    expect(replies.at(-1)).toEqual({ kind: "failed", message: expect.stringContaining("after 20 seconds") });
  });

  it("gives a newer job a new worker rather than keep it waiting", () => {
    const { analyst, workers, replies } = setUp();
    analyst.submit("endless");
    workers[0].reply("computing");
    analyst.submit("mended");
    vi.advanceTimersByTime(3000);
    expect(workers).toMatchObject([{ ended: true }, { ended: false, jobs: ["mended"] }]);
    expect(replies).toEqual([{ kind: "computing" }]);
  });
});
