// The programs that the benchmarks run.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

export const hydria = beside("../hydria");

export const json = (program, args) =>
  JSON.parse(execFileSync(program, args, { stdio: ["ignore", "pipe", "inherit"] }));

export function native(library, ...args) {
  const plugins = process.env.HYDRIA_PLUGINS;
  const jna = join(plugins, readdirSync(plugins).find((name) => name.startsWith("com.sun.jna_")));
  return json("java", ["-cp", jna, beside("NativeEpanet.java"), resolve(library), ...args]);
}
