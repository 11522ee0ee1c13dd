// Whole commands from a cold start, and a network of any size to run them on.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { hydria } from "./programs.js";

export const env = { ...process.env, JAVA_OPTS: "-Xmx1500m" };

// Junctions at level 0 share 500 L/s, and are fed at one corner from a reservoir at 100 m.
export function grid(side) {
  const junctions = [];
  const pipes = ["P R J0_0 100 1000 130"];
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const here = `${row}_${column}`;
      junctions.push(`J${here} 0 ${500 / side ** 2}`);
      if (column + 1 < side) pipes.push(`H${here} J${here} J${row}_${column + 1} 100 300 130`);
      if (row + 1 < side) pipes.push(`V${here} J${here} J${row + 1}_${column} 100 300 130`);
    }
  }
  return ["[JUNCTIONS]", junctions, "[RESERVOIRS]", "R 100", "[PIPES]", pipes, "[OPTIONS]", "UNITS LPS", "ACCURACY 0.001"].flat().join("\n");
}

// The peak memory is read from /proc, so it is known on Linux alone.
async function timed(args) {
  const start = performance.now();
  const command = spawn(hydria, args, { env, stdio: "ignore" });
  let megabytes = NaN;
  const watch = setInterval(() => {
    try {
      megabytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${command.pid}/status`, "utf8"))[1] / 1024;
    } catch {
      clearInterval(watch);
    }
  }, 20);
  const [exit] = await once(command, "exit");
  clearInterval(watch);
  if (exit !== 0) throw new Error(`hydria ${args.join(" ")} ended with ${exit}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

// The median time and the largest memory of some runs.
export async function measure(count, ...args) {
  const runs = [];
  while (runs.length < count) runs.push(await timed(args));
  const all = runs.map((run) => run.seconds).sort((a, b) => a - b);
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  const seconds = all[count >> 1];
  return { seconds, text: `${seconds.toFixed(2)} s (${all[0].toFixed(2)}–${all.at(-1).toFixed(2)}), at most ${megabytes.toFixed(0)} MB resident` };
}
