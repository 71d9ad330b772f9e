// A language model's tokens go in, and each chunk is spoken while the rest is still coming.
// Run `node samples/stream.js`. It needs eSpeak NG, and writes reply-1.wav, reply-2.wav and so on.
import { execFileSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { load } from "caesura";

// Any iterable of strings will do in place of this one.
async function* tokens() {
  const reply = "Yes, I found **two** flights to Oslo. The first costs $214.75. Shall I book it?";
  for (const token of reply.match(/.{1,4}/g)) yield await setTimeout(20, token);
}

const front = await load({ lang: "en" });
let count = 0;
for await (const chunk of front.chunks(tokens(), { maxLength: 100, early: true })) {
  const spoken = chunk.words.map((word) => word.spoken + (word.punctuation ?? "")).join(" ");
  execFileSync("espeak-ng", ["--stdin", "-w", `reply-${++count}.wav`], { input: spoken });
  console.log(chunk.text);
}
