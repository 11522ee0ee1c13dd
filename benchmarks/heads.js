// Prints the heads that EPANET gives at time 0 for each file named, as tab-separated "head", file, node and metres.
import { readFileSync } from "node:fs";
import { CountType, InitHydOption, NodeProperty, Project, Workspace } from "epanet-js";

const FOOT = 0.3048;
const LAST_US_UNIT = 4;

const workspace = new Workspace();
await workspace.loadModule();
for (const file of process.argv.slice(2)) {
  workspace.writeFile("model.inp", readFileSync(file));
  const project = new Project(workspace);
  project.open("model.inp", "model.rpt", "");
  project.openH();
  project.initH(InitHydOption.NoSave);
  project.runH();
  const metres = project.getFlowUnits() <= LAST_US_UNIT ? FOOT : 1;
  for (let node = 1; node <= project.getCount(CountType.NodeCount); node++) {
    const head = metres * project.getNodeValue(node, NodeProperty.Head);
    console.log(["head", file, project.getNodeId(node), head].join("\t"));
  }
  project.closeH();
  project.close();
}
