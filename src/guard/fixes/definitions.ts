import { firstIndex } from "../../syntax/query/ranges.js";
import type { PrismNode } from "../prism/tree.js";
import { nameOf, nodesOf } from "../program.js";
import type { Reading } from "../reading.js";
import { isLocalWrite } from "./effects.js";

/** What a file defines that can give a familiar name another meaning. */
export interface Definitions {
  methods: ReadonlySet<string>;
  /** Those within a namespace, where they hide one of Ruby's that has the same name. */
  constants: ReadonlySet<string>;
  /** The locals that a block writes, which any call may therefore change. */
  sharedLocals: ReadonlySet<string>;
}

/** These define a method for each name that they are given. */
const DEFINES_EACH =
  /^([cm]|class_|thread_[cm])?attr(_reader|_writer|_accessor|ibute)?$|^(delegate|def_delegators?)$/;
/** These define one, by the first name. */
const DEFINES_FIRST =
  /^(define_(singleton_)?method|alias_method|alias_attribute|scope|let!?|belongs_to|has_one|has_many)$/;

const known = new WeakMap<Reading, Definitions>();

export function definitionsIn(reading: Reading): Definitions {
  let definitions = known.get(reading);
  if (definitions) return definitions;
  const nodes = nodesOf(reading);
  const isInNamespace = insideAny(
    nodes.filter(({ type }) => type === "Class" || type === "Module"),
  );
  definitions = {
    methods: new Set(nodes.flatMap(methodsDefinedBy)),
    constants: new Set(
      nodes.flatMap((node) => {
        const name = constantDefinedBy(node);
        return name && (node.children[0]?.type.startsWith("ConstantPath") || isInNamespace(node))
          ? [name]
          : [];
      }),
    ),
    sharedLocals: new Set(
      nodes.filter((node) => isLocalWrite(node) && !node.value.endsWith(" 0")).map(nameOf),
    ),
  };
  known.set(reading, definitions);
  return definitions;
}

/** A search, as generated code can have tens of thousands of classes. */
function insideAny(outers: PrismNode[]): (node: PrismNode) => boolean {
  let end = 0;
  const sorted = outers.sort((one, other) => one.start - other.start);
  const endsSoFar = sorted.map((outer) => (end = Math.max(end, outer.end)));
  return (node) =>
    node.end <= (endsSoFar[firstIndex(sorted, ({ start }) => start >= node.start) - 1] ?? -1);
}

function methodsDefinedBy({ type, value, children }: PrismNode): string[] {
  // `def !@` defines `!`.
  if (type === "Def") return [value.replace(/^([!~])@$/, "$1")];
  if (type === "AliasMethod") return [children[0]?.value ?? ""];
  if (type !== "Call") return [];
  const [receiver, list] = children;
  const isRecord = ["Struct.new", "Data.define"].includes(`${receiver?.value}.${value}`);
  const count = isRecord || DEFINES_EACH.test(value) ? Infinity : Number(DEFINES_FIRST.test(value));
  return (list?.children ?? [])
    .slice(0, count)
    .flatMap((name) =>
      name?.type === "Symbol" || name?.type === "String" ? [name.value, `${name.value}=`] : [],
    );
}

function constantDefinedBy(node: PrismNode): string | null {
  if (node.type === "Class" || node.type === "Module") return node.value;
  if (node.type === "ConstantPathWrite") return node.children[0]?.value ?? null;
  return /^Constant(Or)?Write$|^ConstantTarget$/.test(node.type) ? nameOf(node) : null;
}
