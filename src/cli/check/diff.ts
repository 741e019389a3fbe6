import { readFileSync } from "node:fs";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import picocolors from "picocolors";
import { printable } from "../../report/index.js";
import { outputTo } from "../terminal.js";
import type { Checked } from "./runner.js";
import type { Session } from "./session.js";

const LINE_COLORS = { "+": "green", "-": "red", "@": "cyan" } as const;

/** A patch for `git apply`. It is made of bytes, so that it fits a file in any encoding. */
export function printDiff({ source, outcome }: Checked, session: Session): void {
  if (!outcome.output) return;
  const { args, terminal } = session;
  const before = source.bytes ?? readFileSync(source.file);
  const name = session.show(source.file);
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
