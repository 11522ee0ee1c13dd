// Solves a square grid: once as a whole command from a cold start, and then in a warmed-up JVM.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { env, grid, measure } from "./commands.js";
import { hydria } from "./programs.js";

const RUNS = 5;
const side = Number(process.argv[2] ?? 316);

const folder = mkdtempSync(join(tmpdir(), "hydria-grid-"));
try {
  const file = join(folder, "grid.inp");
  writeFileSync(file, grid(side));
  console.log(`hydria solve, ${side} × ${side}: ${(await measure(RUNS, "solve", file, "--out", folder)).text}`);
  const rows = readFileSync(join(folder, "nodes.csv"), "utf8").split("\n").map((line) => line.split(","));
  console.log(["J0_0", `J0_${side - 1}`, `J${side - 1}_0`, "R"].map((id) => rows.find((row) => row[0] === id)).map(([id, head, , outflow]) => `${id}: ${head} m, ${outflow} L/s`).join("\n"));
  execFileSync(hydria, ["bench", file], { env, stdio: "inherit" });
} finally {
  rmSync(folder, { recursive: true });
}
