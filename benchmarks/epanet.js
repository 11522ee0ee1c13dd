// Times Hydria, epanet-js and perhaps a native EPANET library in turn, over several rounds.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { InitHydOption, Project, StatusReport, Workspace } from "epanet-js";

const ROUNDS = 3;
const WARM_UP_MS = 1000;
const MEASURE_MS = 1500;
const LEAST_RUNS = 3;
const FIGURES = ["read_ms", "first_solve_ms", "period_ms"];

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const json = (program, args) =>
  JSON.parse(execFileSync(program, args, { stdio: ["ignore", "pipe", "inherit"] }));

function repeat(task, milliseconds, leastRuns) {
  const times = [];
  for (let spent = 0; spent < milliseconds || times.length < leastRuns; spent += times.at(-1)) {
    const start = performance.now();
    task();
    times.push(performance.now() - start);
  }
  return times;
}

function time(task) {
  repeat(task, WARM_UP_MS, 1);
  return median(repeat(task, MEASURE_MS, LEAST_RUNS));
}

function wasm(workspace, file) {
  workspace.writeFile("model.inp", readFileSync(file));
  const project = new Project(workspace);
  const open = () => project.open("model.inp", "model.rpt", "");
  const simulate = (whole) => {
    project.openH();
    project.initH(InitHydOption.InitFlow);
    do {
      project.runH();
    } while (whole && project.nextH() > 0);
    project.closeH();
  };
  const read_ms = time(() => (open(), project.close()));
  open();
  project.setStatusReport(StatusReport.NoReport);
  project.setReport("MESSAGES NO");
  const figures = { read_ms, first_solve_ms: time(() => simulate(false)), period_ms: time(() => simulate(true)) };
  project.close();
  return figures;
}

const { values, positionals } = parseArgs({ options: { native: { type: "string" } }, allowPositionals: true });
if (positionals.length === 0) {
  console.error("Name at least one .inp file.");
  process.exit(2);
}
console.warn = () => {}; // epanet-js would print each warning of each run.
const workspace = new Workspace();
await workspace.loadModule();
const engines = {
  Hydria: (file) => json(beside("../hydria"), ["bench", file]),
  "epanet-js": (file) => wasm(workspace, file),
};
if (values.native) {
  const plugins = process.env.HYDRIA_PLUGINS;
  const jna = join(plugins, readdirSync(plugins).find((name) => name.startsWith("com.sun.jna_")));
  engines.native = (file) => json("java", ["-cp", jna, beside("NativeEpanet.java"), resolve(values.native), file]);
}

console.log(`${cpus().length} × ${cpus()[0].model}. Medians of ${ROUNDS} rounds; a ratio is Hydria's time over the peer's, with its range.`);
for (const file of positionals) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    Object.fromEntries(Object.entries(engines).map(([name, measure]) => [name, measure(file)])));
  const table = {};
  for (const figure of FIGURES.filter((each) => each in rounds[0].Hydria)) {
    table[figure] = {};
    for (const name of Object.keys(engines)) {
      table[figure][name] = Number(median(rounds.map((round) => round[name][figure])).toPrecision(3));
      if (name !== "Hydria") {
        const ratios = rounds.map((round) => round.Hydria[figure] / round[name][figure]);
        const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
        table[figure][`÷ ${name}`] = `${middle} (${least}–${most})`;
      }
    }
  }
  console.log(basename(file));
  console.table(table);
}
