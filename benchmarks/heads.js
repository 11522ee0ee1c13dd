// Prints EPANET's answers for each file named, as tab-separated lines of kind, file, seconds, id and value.
// The kinds are "head", in m, and "flow" and "outflow", in the file's own units. Only the heads at time 0 are
// printed, unless the first argument is --period. Then all kinds are, at every step, and a file that EPANET
// refuses or can't solve ends early.
import { readFileSync } from "node:fs";
import { CountType, InitHydOption, LinkProperty, NodeProperty, Project, Workspace } from "epanet-js";

const FOOT = 0.3048;
const LAST_US_UNIT = 4;

const period = process.argv[2] === "--period";
const workspace = new Workspace();
await workspace.loadModule();
for (const file of process.argv.slice(period ? 3 : 2)) {
  workspace.writeFile("model.inp", readFileSync(file));
  const project = new Project(workspace);
  try {
    project.open("model.inp", "model.rpt", "");
    project.openH();
    project.initH(InitHydOption.NoSave);
    do {
      print(project, file, project.runH());
    } while (period && project.nextH() > 0);
    project.closeH();
    project.close();
  } catch (error) {
    // The project is left open: closing one that failed can make a later file hang.
    if (!period) throw error;
    console.error(`${file}: ${error.message}`);
  }
}

function print(project, file, time) {
  const lines = [];
  const add = (kind, id, value) => lines.push([kind, file, time, id, value].join("\t"));
  const metres = project.getFlowUnits() <= LAST_US_UNIT ? FOOT : 1;
  for (let node = 1; node <= project.getCount(CountType.NodeCount); node++) {
    const id = project.getNodeId(node);
    add("head", id, metres * project.getNodeValue(node, NodeProperty.Head));
    if (period) add("outflow", id, project.getNodeValue(node, NodeProperty.Demand));
  }
  for (let link = 1; period && link <= project.getCount(CountType.LinkCount); link++) {
    add("flow", project.getLinkId(link), project.getLinkValue(link, LinkProperty.Flow));
  }
  console.log(lines.join("\n"));
}
