import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Figure } from "./figure.js";

export interface Rewritten {
  name: string;
  text: string;
  output: string;
}

const SAME_PROGRAM = fileURLToPath(new URL("same_program.rb", import.meta.url));

/** Passes the files that get one of these verdicts. Those too new for the installed Ruby do not count. */
export function askCRuby(label: string, results: Rewritten[], accepted: string[]): Figure {
  const figure = new Figure(label);
  const input = results.map(({ text, output }) => `${JSON.stringify([text, output])}\n`).join("");
  const verdicts = execFileSync("ruby", [SAME_PROGRAM], { input, encoding: "utf8" }).split("\n");
  results.forEach(({ name }, index) => {
    const verdict = verdicts[index] ?? "no answer";
    if (verdict !== "unreadable") figure.record(name, accepted.includes(verdict) ? null : verdict);
  });
  return figure;
}
