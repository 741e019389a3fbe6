import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { readFileSync } from "node:fs";
import picocolors from "picocolors";
import type { Checked } from "../../batch/run.js";
import { printable } from "../../report/index.js";
import type { Invocation } from "../invocation.js";
import { outputTo } from "../terminal.js";
import type { Input } from "./input.js";

const LINE_COLORS = { "+": "green", "-": "red", "@": "cyan" } as const;

/** A patch for `git apply`. It is made of bytes, so that it fits a file in any encoding. */
export function printDiff({ input, outcome }: Checked<Input>, invocation: Invocation): void {
  if (!outcome.output) return;
  const { args, terminal } = invocation;
  const before = input.bytes ?? readFileSync(input.file);
  const name = invocation.show(input.file);
  const patch = Buffer.from(
    createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      before.toString("latin1"),
      Buffer.from(outcome.output).toString("latin1"),
      undefined,
      undefined,
      { context: 3, headerOptions: FILE_HEADERS_ONLY },
    ),
    "latin1",
  );
  const { color, columns } = outputTo(terminal.stdout, terminal, args.color);
  terminal.stdout.write(color || columns ? forReading(patch.toString(), color) : patch);
}

function forReading(patch: string, color: boolean): string {
  const colors = picocolors.createColors(color);
  return patch.replace(/[^\n]+/g, (line) => {
    const text = line.split("\t").map(printable).join("\t");
    const shade = Object.entries(LINE_COLORS).find(([mark]) => line.startsWith(mark))?.[1];
    return shade ? colors[shade](text) : text;
  });
}
