// Times `hydria fireflow` on every junction against bisection on EPANET, and compares the answers.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { InitHydOption, NodeProperty, Project, StatusReport, Workspace } from "epanet-js";
import { hydria, native } from "./programs.js";

const REQUIRED = 20;
const MOST_FLOW = 20000;
const GPM_IN_LPS = 15.850323;
const FOOT = 0.3048;

// The network in GPM, where EPANET takes a constant power as it is, with its tanks 1 mm above their
// lowest and a steady pattern that turns a draw in L/s into GPM.
function prepare(file, folder) {
  const prepared = join(folder, "prepared.inp");
  execFileSync(hydria, ["convert", file, prepared, "--units", "GPM"]);
  let section = "";
  const lines = readFileSync(prepared, "utf8").split("\n").map((line) => {
    section = line.startsWith("[") ? line : section;
    const words = line.split(/\s+/);
    return section === "[TANKS]" && words.length > 5 && !line.startsWith(";") ? words.with(2, Number(words[3]) + 0.001 / FOOT).join(" ") : line;
  });
  const multiplier = Number(/DEMAND MULTIPLIER\s+(\S+)/.exec(lines.join("\n"))[1]);
  writeFileSync(prepared, lines.join("\n").replace("[END]", `[PATTERNS]\nfire ${GPM_IN_LPS / multiplier}\n[END]`));
  return prepared;
}

// The same search as in NativeEpanet.java.
async function wasm(file, junctions) {
  console.warn = () => {};
  const workspace = new Workspace();
  await workspace.loadModule();
  workspace.writeFile("model.inp", readFileSync(file));
  const project = new Project(workspace);
  project.open("model.inp", "model.rpt", "");
  project.setStatusReport(StatusReport.NoReport);
  project.setReport("MESSAGES NO");
  project.openH();
  project.initH(InitHydOption.InitFlow);
  const start = performance.now();
  const flows = Array.from({ length: junctions }, (_, index) => {
    const node = index + 1;
    project.addDemand(node, 0, "fire", "fire");
    const demand = project.getNumberOfDemands(node);
    const holds = (flow) => {
      project.setBaseDemand(node, demand, flow);
      project.runH();
      return project.getNodeValue(node, NodeProperty.Head) - project.getNodeValue(node, NodeProperty.Elevation) > REQUIRED / FOOT;
    };
    let [low, high] = [0, holds(0) ? 30 : 0];
    while (high > 0 && high < MOST_FLOW && holds(high)) [low, high] = [high, 2 * high];
    while (high - low > Math.max(0.01 * low, 0.01)) {
      const middle = (low + high) / 2;
      [low, high] = holds(middle) ? [middle, high] : [low, middle];
    }
    project.deleteDemand(node, demand);
    return (low + high) / 2;
  });
  return { seconds: (performance.now() - start) / 1000, flows };
}

const { values, positionals } = parseArgs({ options: { native: { type: "string" } }, allowPositionals: true });
const folder = mkdtempSync(join(tmpdir(), "hydria-fire-"));
try {
  const start = performance.now();
  execFileSync(hydria, ["fireflow", positionals[0], "--min-pressure", `${REQUIRED}`, "--time", "0", "--out", folder]);
  const seconds = (performance.now() - start) / 1000;
  const ours = readFileSync(join(folder, "fireflow.csv"), "utf8").trim().split("\n").slice(1).map((line) => line.split(","));
  const file = prepare(positionals[0], folder);
  const peer = values.native ? native(values.native, file, `${REQUIRED / FOOT}`) : await wasm(file, ours.length);
  const apart = ours.map(([id, flow], i) => ({ id, hydria: parseFloat(flow), epanet: Math.min(MOST_FLOW, peer.flows[i]) }))
    .filter(({ hydria, epanet }) => !(Math.abs(hydria - epanet) <= Math.max(0.01 * epanet, 0.01)));
  console.log(`Hydria ${seconds.toFixed(1)} s, ${values.native ? "native EPANET" : "epanet-js"} ${peer.seconds.toFixed(1)} s: ${(peer.seconds / seconds).toFixed(1)} times as fast.`);
  console.log(`${ours.length - apart.length} of ${ours.length} answers agree within 1 %.`);
  if (apart.length > 0) console.table(apart.slice(0, 20));
} finally {
  rmSync(folder, { recursive: true });
}
