import { Checker } from "../../batch/checker.js";
import type { Job, Outcome } from "../../batch/job.js";
import type { Offense } from "../../lint/offense.js";
import { UserError } from "../../project/errors.js";
import type { Merged, Sides } from "../../project/git.js";

const FORMAT = "Layout/Format";

/** Its fix takes a variable away because nothing reads it, and the other side may have begun to. */
const UNREAD_VARIABLE = "Lint/UselessAssignment";

const SIDE_NAMES = { base: "The common ancestor", ours: "Our side", theirs: "Their side" };

type BySide<Value> = Record<keyof Sides, Value>;

/**
 * Merges across a run of `standard --fix`. All three sides get the layout and the fixes that one of
 * them has had, so that only people's own changes are left to clash. Throws if a side is not Ruby.
 */
export async function mergeFixed(
  sides: Sides,
  job: Job,
  mergeLines: (sides: Sides) => Merged,
): Promise<Merged> {
  const fix = fixerFor(job, sides);
  const fixes = await mapSides(sides, async (bytes, side) => {
    const outcome = await fix(bytes, {});
    const fault = faultOf(outcome);
    if (fault) throw new UserError(`${SIDE_NAMES[side]} cannot be formatted: ${fault}`);
    return outcome.offenses.filter(({ corrected, rule }) => corrected && rule !== FORMAT);
  });
  // Neither side has had these fixes, so a merge is not the place to make them.
  const unwanted = rulesOf(fixes.ours).filter((rule) => rulesOf(fixes.theirs).includes(rule));
  const replayed = rulesOf(fixes.base).filter(
    (rule) =>
      !unwanted.includes(rule) && !(rule === UNREAD_VARIABLE && leavesVariableUnread(fixes)),
  );

  // The layout can also join two lines that merged well apart, so the sides as typed get a try too.
  const attempts = [[FORMAT, ...replayed], ...(replayed.length > 0 ? [[FORMAT]] : []), null];
  let conflict: Merged | undefined;
  for (const only of attempts) {
    const merged = mergeLines(
      only ? await mapSides(sides, async (one) => (await fix(one, { only })).output ?? one) : sides,
    );
    if (merged.isClean) {
      const outcome = await fix(merged.content, { except: unwanted });
      if (!faultOf(outcome)) return { content: outcome.output ?? merged.content, isClean: true };
    } else {
      conflict ??= merged;
    }
  }
  if (conflict) return conflict;
  throw new UserError("The two sides together are not valid Ruby.");
}

type Fixer = (bytes: Uint8Array, rules: { only?: string[]; except?: string[] }) => Promise<Outcome>;

function fixerFor(job: Job, sides: Sides): Fixer {
  const checker = new Checker();
  const { options } = job;
  // These are git's own copies, which may have LF where a checkout has CRLF.
  const isLf = Object.values(sides).every((bytes) => !bytes.includes("\r".charCodeAt(0)));
  const format =
    options.format && isLf ? { ...options.format, endOfLine: "lf" as const } : options.format;
  return (bytes, { only = [], except = [] }) =>
    checker.check({
      ...job,
      bytes,
      options: { ...options, format, fix: "safe", only, except: [...options.except, ...except] },
    });
}

function faultOf({ offenses, problems }: Outcome): string | undefined {
  const invalid = offenses.find(({ rule }) => rule === "Lint/Syntax");
  return invalid ? `Line ${invalid.location.line}: ${invalid.message}` : problems[0];
}

/** Whether a side's own change left a variable unread, which the ancestor still read. */
function leavesVariableUnread({ base, ours, theirs }: BySide<Offense[]>): boolean {
  const count = (fixes: Offense[], { message }: Offense): number =>
    fixes.filter((fix) => fix.rule === UNREAD_VARIABLE && fix.message === message).length;
  return [ours, theirs].some((side) => side.some((fix) => count(side, fix) > count(base, fix)));
}

function rulesOf(offenses: Offense[]): string[] {
  return [...new Set(offenses.map(({ rule }) => rule))];
}

async function mapSides<Value>(
  sides: Sides,
  map: (bytes: Uint8Array, side: keyof Sides) => Promise<Value>,
): Promise<BySide<Value>> {
  return {
    base: await map(sides.base, "base"),
    ours: await map(sides.ours, "ours"),
    theirs: await map(sides.theirs, "theirs"),
  };
}
