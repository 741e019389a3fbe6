import { printable } from "../escape.js";
import type { Output, Report, Run } from "../run.js";

export default function standard(_run: Run, output: Output): Report {
  return {
    finish(files) {
      for (const { path, offenses } of files) {
        for (const { location, rule, message, corrected } of offenses) {
          const line = `  ${path}:${location.line}:${location.column}: ${rule}: ${message}`;
          if (!corrected) output.write(`${printable(line)}\n`);
        }
      }
    },
  };
}
