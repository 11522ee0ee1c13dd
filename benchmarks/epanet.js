// Times Hydria, epanet-js and perhaps a native EPANET library in turn, over several rounds.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { InitHydOption, Project, StatusReport, Workspace } from "epanet-js";
import { hydria, json, native } from "./programs.js";

const ROUNDS = 3;
const WARM_UP_MS = 1000;
const MEASURE_MS = 1500;
const LEAST_RUNS = 3;
const FIGURES = ["read_ms", "first_solve_ms", "period_ms"];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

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
  Hydria: (file) => json(hydria, ["bench", file]),
  "epanet-js": (file) => wasm(workspace, file),
};
if (values.native) {
  engines.native = (file) => native(values.native, file);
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
