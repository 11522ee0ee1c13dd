// The transient solver's speed and memory, and the time to size a vessel. A short command is taken from a long one, to leave out the start-up.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { measure } from "./commands.js";

const example = (name) => fileURLToPath(new URL(`../examples/${name}/${name}.hydria`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "hydria-transient-"));

async function closure(duration) {
  const run = await measure(3, "transient", example("valve-closure"), "--time-step", "0.0005", "--duration", duration, "--out", folder);
  const [keys, values] = readFileSync(join(folder, "run.csv"), "utf8").split(/\r?\n/).map((line) => line.split(","));
  const work = values[keys.indexOf("points")] * values[keys.indexOf("steps")];
  console.log(`${duration} s simulated, ${(work / 1e6).toFixed(0)} million point-steps: ${run.text}`);
  return { work, seconds: run.seconds };
}

try {
  const [short, long] = [await closure("20"), await closure("400")];
  console.log(`${((long.work - short.work) / (long.seconds - short.seconds) / 1e6).toFixed(0)} million point-steps a second`);
  const start = await measure(3, "stations", example("chalkida"));
  console.log(`Starting and solving the stations: ${start.text}`);
  for (const station of ["Avlida", "PS3", "PS4", "PS5"]) {
    const run = await measure(3, "size-vessels", example("chalkida"), "--at", station);
    console.log(`${station}: ${run.text}; ${(run.seconds - start.seconds).toFixed(2)} s more`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
