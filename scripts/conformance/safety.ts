// Measures that formatting harms nothing.
//
//   --only widths,comments,plugin,suites,migrations   run some of the checks
//   --sample 10                                      use every tenth file
//   --failed                                         use the files that failed in the last run
//   --widths 20,80                                   in place of 20, 80 and 120

import { parseArgs } from "node:util";
import { checkComments, checkWidth } from "./safety/formatting.js";
import { checkPluginAgainstCommand } from "./safety/plugin-and-command.js";
import { checkMigrations, checkSuites } from "./safety/running.js";
import { survey, SURVEY_OPTIONS } from "./safety/survey.js";

const OPTIONS = { ...SURVEY_OPTIONS, widths: { type: "string", default: "20,80,120" } } as const;

export function run(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: OPTIONS });
  return survey("safety", values, {
    widths: (samples) =>
      values.widths.split(",").flatMap((width) => checkWidth(samples, Number(width))),
    comments: checkComments,
    plugin: (samples) => [checkPluginAgainstCommand(samples)],
    suites: () => [checkSuites()],
    migrations: () => [checkMigrations()],
  });
}
