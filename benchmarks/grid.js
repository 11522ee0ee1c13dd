// Solves a square grid: once as a whole command from a cold start, and then in a warmed-up JVM.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hydria } from "./programs.js";

const RUNS = 5;
const side = Number(process.argv[2] ?? 316);
const env = { ...process.env, JAVA_OPTS: "-Xmx1500m" };

// Junctions at level 0 share 500 L/s, and are fed at one corner from a reservoir at 100 m.
function grid() {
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
async function solve(file, out) {
  const start = performance.now();
  const command = spawn(hydria, ["solve", file, "--out", out], { env, stdio: "inherit" });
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
  if (exit !== 0) throw new Error(`hydria solve ended with ${exit}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

const folder = mkdtempSync(join(tmpdir(), "hydria-grid-"));
try {
  const file = join(folder, "grid.inp");
  writeFileSync(file, grid());
  const runs = [];
  while (runs.length < RUNS) runs.push(await solve(file, folder));
  const seconds = runs.map((run) => run.seconds).sort((a, b) => a - b).map((each) => each.toFixed(2));
  console.log(`hydria solve, ${side} × ${side}: ${seconds[RUNS >> 1]} s (${seconds[0]}–${seconds.at(-1)}), at most ${Math.max(...runs.map((run) => run.megabytes)).toFixed(0)} MB resident`);
  const rows = readFileSync(join(folder, "nodes.csv"), "utf8").split("\n").map((line) => line.split(","));
  console.log(["J0_0", `J0_${side - 1}`, `J${side - 1}_0`, "R"].map((id) => rows.find((row) => row[0] === id)).map(([id, head, , outflow]) => `${id}: ${head} m, ${outflow} L/s`).join("\n"));
  execFileSync(hydria, ["bench", file], { env, stdio: "inherit" });
} finally {
  rmSync(folder, { recursive: true });
}
