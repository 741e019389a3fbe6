import {
  assignedValue,
  chainedCall,
  contains,
  defineRule,
  enclosing,
  findAncestor,
  isKind,
  isSafeNavigation,
  isTarget,
  remove,
  SCOPE_KINDS,
  unsafe,
  walk,
} from "../../src/lint/index.js";
import { addToGroup } from "../../src/syntax/grouping.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import { mayDifferWhenBare, wouldBeNoCall } from "./shared/bare-name.js";

const KEYWORDS = `alias and begin break case class def defined? do else elsif end ensure false
  for if in module next nil not or redo rescue retry return self super then
  true undef unless until when while yield __FILE__ __LINE__ __ENCODING__`;

/** With `self.`, the reader sees that the object's own method is meant, and not Kernel's. */
const KERNEL_METHODS = `__callee__ __dir__ __method__ abort at_exit autoload autoload? binding
  block_given? caller caller_locations catch eval exec exit exit! fail fork
  format gets global_variables iterator? lambda load local_variables loop open
  p print printf proc putc puts raise rand readline readlines require
  require_relative select set_trace_func sleep spawn sprintf srand syscall
  system test throw trace_var trap untrace_var warn`;

const RESERVED = new Set(`${KEYWORDS} ${KERNEL_METHODS}`.split(/\s+/));
const PLAIN_NAME = /^(?!_[1-9]$)[_\p{Ll}\p{Lo}]/u;

export default defineRule({
  name: "Style/RedundantSelf",
  tier: "gate",
  // Without `self`, the name may be a local that was passed in.
  inTemplates: "never",
  fix: "safe",
  why: "A call without a receiver already goes to `self`. It is needed only to write an attribute, or to get past a local variable of the same name.",
  bad: "def title = self.name.capitalize",
  good: "def title = name.capitalize",
  differs:
    "`self` is accepted wherever the bare name would be a local variable, however that was declared, and wherever the call is written to, as in `rescue => self.error`. `self.it` has no fix in a block, where Ruby 3.4 gives a bare `it` another meaning.",
  fixSafety:
    "The fix assumes that no local of the same name comes from outside the file, through `eval`. It is unsafe in a template, which gets such locals, and under `rescue NoMethodError`, since a missing bare name raises only `NameError`.",
  nodes: {
    self(self, context) {
      const { report, analyze } = context;
      const call = chainedCall(self);
      if (call?.form !== "method" || isSafeNavigation(call) || isTarget(call)) return;
      const name = call.name.text;
      if (RESERVED.has(name) || !PLAIN_NAME.test(name) || wouldBeIt(call)) return;
      const rivals = analyze(declarationsByName).get(name);
      if (rivals?.some((rival) => hides(rival, call) || isNearby(rival, call))) return;
      const edit = remove({ start: self.start, end: call.name.start });
      const fix =
        !call.open && wouldBeNoCall(call) ? null : unsafe(edit, mayDifferWhenBare(call, context));
      report(self, "Remove `self`.", fix);
    },
  },
});

function wouldBeIt(call: Call): boolean {
  if (call.method !== "it" || call.arguments.length > 0 || call.block) return false;
  const block = enclosing(call, ["block"]);
  return block !== null && !block.parameters && block.implicit !== "numbered";
}

/** Every parameter, write and named group that brings a local variable into being. */
function declarationsByName({ program }: Tree): Map<string, Node[]> {
  const found = new Map<string, Node[]>();

  walk(program, (node) => {
    if (node.kind === "parameter" || node.kind === "variableTarget") {
      if (node.variable) addToGroup(found, node.variable.name, node);
    } else if (node.kind === "regexp") {
      for (const { name } of node.captures) addToGroup(found, name, node);
    }
  });
  return found;
}

/** Whether the bare name would read the variable. */
function hides(declaration: Node, call: Call): boolean {
  if (declaration.start > call.start || call.open) return false;
  const scope = enclosing(declaration, [...SCOPE_KINDS, "block", "program"]);
  return (
    !!scope &&
    contains(scope, call) &&
    enclosing(declaration, SCOPE_KINDS) === enclosing(call, SCOPE_KINDS)
  );
}

/**
 * Whether a reader might take the bare name for the variable. A name counts from its declaration,
 * or from the start of a conditional or loop that assigns it, to the end of the method or outermost
 * block.
 */
function isNearby(declaration: Node, call: Call): boolean {
  const reaches = (origin: Node, fallback: Node | null): boolean => {
    const region = regionOf(origin);
    if (!region) return fallback !== null && fallback !== call && contains(fallback, call);
    return origin.start <= call.start && contains(region, call);
  };
  if (reaches(declaration, assignedValue(declaration.parent))) return true;
  if (declaration.kind !== "variableTarget") return false;
  return !!findAncestor(
    declaration,
    (outer) =>
      isKind(outer, ["if", "while"]) && (contains(outer.condition, call) || reaches(outer, null)),
  );
}

function regionOf(node: Node): Node | null {
  let region: Node | null = null;
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.kind === "def") return outer;
    if (outer.kind === "block") region = outer.parent;
  }
  return region;
}
