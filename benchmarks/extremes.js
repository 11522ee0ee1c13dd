// Runs the period of each file, in L/s, in EPANET, and prints a tab-separated line for each node: "node", the file, the id, its
// lowest and highest pressure in metres, its highest after the second day, and the second at which it ran empty, or -1.
// A run stops when a tank is empty.
import { readFileSync } from "node:fs";
import { CountType, InitHydOption, NodeProperty, NodeType, Project, Workspace } from "epanet-js";

const TWO_DAYS = 172800;

// EPANET's steps are whole seconds. It may stop short of a tank's floor by a second's outflow, and then misses the moment.
const secondsFall = (project, tank) =>
  Math.max(0, -project.getNodeValue(tank, NodeProperty.Demand) / 1000) / ((Math.PI / 4) * project.getNodeValue(tank, NodeProperty.TankDiam) ** 2);

const workspace = new Workspace();
await workspace.loadModule();
// The toolkit writes EPANET's warnings to the console, and low pressures are expected here.
console.warn = () => {};
for (const file of process.argv.slice(2)) {
  workspace.writeFile("model.inp", readFileSync(file));
  const project = new Project(workspace);
  project.open("model.inp", "model.rpt", "");
  project.openH();
  project.initH(InitHydOption.NoSave);
  const nodes = Array.from({ length: project.getCount(CountType.NodeCount) }, (_, i) => ({
    index: i + 1,
    floor: project.getNodeType(i + 1) === NodeType.Tank ? project.getNodeValue(i + 1, NodeProperty.MinLevel) : NaN,
    lowest: Infinity,
    highest: -Infinity,
    highestLater: -Infinity,
    emptyAt: -1,
  }));
  do {
    const time = project.runH();
    for (const node of nodes) {
      const pressure = project.getNodeValue(node.index, NodeProperty.Head) - project.getNodeValue(node.index, NodeProperty.Elevation);
      node.lowest = Math.min(node.lowest, pressure);
      node.highest = Math.max(node.highest, pressure);
      if (time >= TWO_DAYS) node.highestLater = Math.max(node.highestLater, pressure);
      if (node.floor >= 0 && pressure <= node.floor + 1e-6 + secondsFall(project, node.index)) node.emptyAt = time;
    }
  } while (nodes.every((node) => node.emptyAt < 0) && project.nextH() > 0);
  for (const node of nodes) {
    console.log(["node", file, project.getNodeId(node.index), node.lowest, node.highest, node.highestLater, node.emptyAt].join("\t"));
  }
  project.closeH();
  project.close();
}
