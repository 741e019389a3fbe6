import {
  chainedCall,
  findAll,
  isCall,
  isCommand,
  isKind,
  VARIABLE_KINDS,
  type Context,
} from "../../../src/lint/index.js";
import type { RegexpLiteral, Tree } from "../../../src/syntax/index.js";
import type { RegexpElement } from "../../../src/syntax/query/regexp/index.js";

/** Whether the bare character, put in the element's place, would be more than itself. */
export function gainsMeaning(
  character: string,
  element: RegexpElement,
  regexp: RegexpLiteral,
  context: Context,
): boolean {
  const before = context.text({ start: regexp.open.end, end: element.start });
  // `\k<a>` is a backreference, and in `split /=/` the slash divides.
  if (/^[<']$/.test(character)) return /\\[gk]$/.test(before);
  if (/^[ =]$/.test(character) && before === "" && isCommand(regexp.parent)) return true;
  // As a piece of another regexp, it may land in a character class or in free-spacing mode.
  return /^[-&\s]$/.test(character) && isSourceRead(regexp, context);
}

function isSourceRead(regexp: RegexpLiteral, { analyze }: Context): boolean {
  const next = chainedCall(regexp);
  if (next?.method === "source") return true;
  const { parent } = next?.method === "freeze" ? next : regexp;
  return parent?.kind === "assignment" && analyze(namesWithSourceRead).has(parent.target.name.text);
}

function namesWithSourceRead({ program }: Tree): Set<string> {
  const receivers = findAll(program, ["call"]).flatMap((call) =>
    isCall(call, "source", { receiver: true }) ? call.receiver : [],
  );
  return new Set(
    receivers.flatMap((node) =>
      isKind(node, [...VARIABLE_KINDS, "constant"]) ? node.name.text : [],
    ),
  );
}
