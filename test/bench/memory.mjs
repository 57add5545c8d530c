// Prints the bytes that one fit leaves in use in a new process: its curve, and the solver's arrays at their largest.
import { memoryUsage, stdin, stdout } from "node:process";
import { json } from "node:stream/consumers";
import { fit } from "../../dist/lib/index.js";

function inUse() {
  // The second collection frees the buffers that the first found dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = memoryUsage();
  return heapUsed + arrayBuffers;
}

const { points, tolerance } = await json(stdin);
const before = inUse();
globalThis.kept = fit(points, { tolerance });
stdout.write(String(inUse() - before));
