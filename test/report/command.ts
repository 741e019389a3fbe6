import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { builtCommand } from "../cli/built.js";

export const PATIENCE = { timeout: 180_000 };

/** Runs the built command. With `columns`, it takes its standard output for a terminal. */
export async function standard(sandbox, line = "", { cwd = ".", columns = 0, input = "" } = {}) {
  const pretence = `data:text/javascript,Object.assign(process.stdout,{isTTY:true,columns:${columns}})`;
  const node = columns ? ["--import", pretence] : [];
  const args = [...node, await builtCommand(), ...line.split(" ").filter(Boolean)];
  const env = { ...sandbox.env, NO_COLOR: "1" };
  const options = { cwd: join(sandbox.root, cwd), env, input, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  // Whether a progress bar was drawn first, and erased, depends on the machine's speed.
  return { code: status, stdout: stdout.split("\r\x1b[K").at(-1), stderr };
}

/** One run that writes each format to a file. Gives the texts by format. */
export async function reportsOf(sandbox, formats, line = "", options = {}) {
  const flags = formats.map((format) => `-f ${format} -o report.${format}`).join(" ");
  await standard(sandbox, `${flags} ${line}`, options);
  const read = (format) => sandbox.read(join(options.cwd ?? ".", `report.${format}`));
  return Object.fromEntries(formats.map((format) => [format, read(format)]));
}

export function dataOf(page, id) {
  return JSON.parse(new RegExp(`id="${id}" type="application/json">(.*?)</script>`).exec(page)[1]);
}
