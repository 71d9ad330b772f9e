import { createHost } from "../../browser/host.js";
import type { Job, Reply } from "../messages.js";
import { createSession } from "./session.js";

const send = (reply: Reply): void => postMessage(reply);
const run = createSession(createHost("data"), send);

self.onmessage = ({ data }: MessageEvent<Job>): void => {
  run(data).catch((error) => send({ kind: "failed", message: (error as Error).message }));
};
