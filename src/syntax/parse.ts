import { parseConcrete } from "./concrete/parser.js";
import { convertProgram } from "./convert/program.js";
import { GrammarError } from "./errors.js";
import type { Range } from "./nodes/index.js";
import { repairGaps } from "./repair/gaps.js";
import { hideLongHeredocs, pairHeredocs, repairHeredocs } from "./repair/heredocs.js";
import { StandIn, retype } from "./repair/stand-in.js";
import type { Tree } from "./tree.js";

export interface ParseOptions {
  /** Whole statements, with their heredoc bodies, to leave unread. Each becomes a verbatim node. */
  verbatim?: readonly Range[];
  /** As before Ruby 3.4, which made a bare `it` the parameter of its block. */
  itIsMethod?: boolean;
}

// One repair can uncover the need for another, but time must stay linear.
const MAX_PARSES = 24;

/** `text` has `\n` line ends and no byte-order mark. Throws `GrammarError` or `LimitError`. */
export function parse(
  text: string,
  { verbatim = [], itIsMethod = false }: ParseOptions = {},
): Tree {
  const standIn = new StandIn(text);
  for (const range of verbatim) standIn.cover(range, "1", retype("integer", "verbatim", range));
  standIn.update();
  hideLongHeredocs(standIn);
  standIn.update();

  for (let count = 1; ; count++) {
    const result = attempt(standIn, itIsMethod);
    if (!standIn.update()) {
      if (result instanceof GrammarError) throw result;
      return result;
    }
    if (count === MAX_PARSES) throw new GrammarError(standIn.lastRepair);
  }
}

/** The result counts only if it asked for no further repair. */
function attempt(standIn: StandIn, itIsMethod: boolean): Tree | GrammarError {
  try {
    const concrete = parseConcrete(standIn.text);
    repairHeredocs(concrete, standIn);
    if (!standIn.isStale) repairGaps(concrete, standIn);
    if (concrete.errorAt !== null || standIn.isStale) {
      return new GrammarError(Math.min(concrete.errorAt ?? 0, standIn.original.length));
    }
    standIn.mend(concrete);
    return convertProgram(concrete, pairHeredocs(concrete, standIn.original), standIn, itIsMethod);
  } catch (error) {
    if (error instanceof GrammarError) return error;
    throw error;
  }
}
