/** This much input makes a long run. Setting a flag slows the loading of Node's own modules, so a short one has none. */
const LONG_RUN_BYTES = 30_000;

const FLAGS = [
  // Left alone, V8 lets garbage reach four times the live data, so a long run would seem to leak.
  "--heap-growing-percent=30",
  // The time is spread over hundreds of functions, and deep inlining costs more to compile than it saves.
  "--max-inlined-bytecode-size-cumulative=200",
  // A pattern with a Unicode class is slow to compile, so once is better than twice.
  "--no-regexp-tier-up",
];

let bytesRead = 0;

/** Counts the command's input, and tunes V8 once there is much of it. A library must leave that to its caller. */
export async function noteInput(bytes: number): Promise<void> {
  const wasShort = bytesRead < LONG_RUN_BYTES;
  bytesRead += bytes;
  if (!wasShort || bytesRead < LONG_RUN_BYTES) return;
  const { setFlagsFromString } = await import("node:v8");
  for (const flag of FLAGS) setFlagsFromString(flag);
}
