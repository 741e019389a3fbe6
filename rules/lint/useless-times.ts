import {
  blockParameterNames,
  defineRule,
  hasClauses,
  isPlainStatement,
  isSafeNavigation,
  jumpsOf,
  keepOnly,
  parametersOf,
  replace,
  symbolProcOf,
  usesOf,
  type Edit,
} from "../../src/lint/index.js";
import type { Block, Call, Node } from "../../src/syntax/index.js";
import { discard } from "./shared/discard.js";

export default defineRule({
  name: "Lint/UselessTimes",
  tier: "gate",
  fix: "unsafe",
  why: "`1.times` runs its block once and `0.times` never does, so neither is a loop.",
  bad: "1.times { ping }",
  good: "ping",
  differs:
    "`times(&:name)` gets no fix, nor does a counter used as `i:`. A call whose value is used leaves `nil`.",
  fixSafety:
    "Always unsafe: the block's variables become those of the code around it, and the call's value is no longer the number.",
  calls: {
    times(call, { report, tree }) {
      const { receiver, block } = call;
      if (receiver?.kind !== "integer" || receiver.value > 1 || isSafeNavigation(call)) return;
      if (call.arguments.length > 0 && symbolProcOf(call) === null) return;
      const message = `This runs ${receiver.value === 1 ? "only once" : "no times"}.`;
      const canFix = block !== null && call.parent?.kind === "body";
      if (!canFix) report(call, message);
      else if (receiver.value === 1 && block.body.statements.length > 0)
        report(call, message, unroll(call, block));
      else report(call, message, discard(call, tree));
    },
  },
});

/** The block's body, with 0 for its parameter. */
function unroll(call: Call, block: Block): Edit[] | null {
  const { body } = block;
  const names = blockParameterNames(block);
  if (!names || names.length > 1 || block.implicit || hasClauses(block) || jumpsOf(body).length > 0)
    return null;
  if (body.statements.length > 1 && !isPlainStatement(call)) return null;
  const uses = usesOf(parametersOf(block)[0]?.variable, body);
  const isFixed = (use: Node): boolean =>
    use.kind === "local" && !(use.parent?.kind === "pair" && use.parent.form === "shorthand");
  return uses.every(isFixed)
    ? [...keepOnly(call, body), ...uses.map((use) => replace(use, "0"))]
    : null;
}
