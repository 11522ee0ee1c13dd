// Prints the report of a grid of 5,101 pipes in each format.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { grid, measure } from "./commands.js";

const folder = mkdtempSync(join(tmpdir(), "hydria-report-"));
try {
  const file = join(folder, "grid.inp");
  writeFileSync(file, grid(51));
  for (const format of ["pdf", "docx", "html", "xlsx"]) {
    console.log(`${format}: ${(await measure(3, "report", file, "--lang", "el", "--out", join(folder, `report.${format}`))).text}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
