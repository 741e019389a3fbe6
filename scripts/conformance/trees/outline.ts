// An oracle for tests. It repeats some of `src/guard/disputes.ts` on purpose, on Prism's own deserializer,
// as it is also what that is checked against.
import * as Prism from "@ruby/prism";
import { parse, stringValue, walk, type Kind, type Node } from "../../../src/syntax/index.js";

/** Where our tree and Prism's differ. Each side lists its constructs as `kind start-end`. */
export interface Disagreement {
  offset: number;
  ours: string[];
  prism: string[];
}

/** Prism's classes, without `Node`, that stand for each of our kinds. */
const COUNTERPARTS: Partial<Record<Kind, RegExp>> = {
  call: /^(Call|CallTarget|IndexTarget)$/,
  local: /^(It)?LocalVariableRead$/,
  constant: /^Constant(Read|Path)$/,
  instanceVariable: /^InstanceVariableRead$/,
  assignment: /^(\w+Variable|Constant|ConstantPath)Write$/,
  operatorAssignment: /(Operator|And|Or)Write$/,
  multipleAssignment: /^MultiWrite$/,
  logical: /^(And|Or)$/,
  range: /^(Range|FlipFlop)$/,
  defined: /^Defined$/,
  rescueModifier: /^RescueModifier$/,
  if: /^(If|Unless)$/,
  while: /^(While|Until)$/,
  for: /^For$/,
  case: /^Case$/,
  caseIn: /^CaseMatch$/,
  patternMatch: /^Match(Predicate|Required)$/,
  def: /^Def$/,
  class: /^Class$/,
  module: /^Module$/,
  lambda: /^Lambda$/,
  super: /^(Forwarding)?Super$/,
  yield: /^Yield$/,
  return: /^Return$/,
  break: /^Break$/,
  next: /^Next$/,
  array: /^Array$/,
  hash: /^(Keyword)?Hash$/,
  pair: /^Assoc$/,
  blockPass: /^BlockArgument$/,
  regexp: /^(Interpolated)?(RegularExpression|MatchLastLine)$/,
  parameter:
    /^(Required|Optional|Rest|\w+Keyword|KeywordRest|Block|Forwarding)Parameter$|^BlockLocalVariable$/,
};

const kindsByClass = new Map<string, string | undefined>();

function kindOf(node: Prism.Node): string | undefined {
  const name = node.constructor.name.replace(/Node$/, "");
  if (!kindsByClass.has(name)) {
    kindsByClass.set(name, Object.entries(COUNTERPARTS).find(([, names]) => names.test(name))?.[0]);
  }
  return kindsByClass.get(name);
}

const parseWithPrism = await Prism.loadPrism();

/** Null if they agree, or if Prism says that the text is not Ruby. */
export function compareTrees(text: string): Disagreement | null {
  const prism = outlineWithPrism(text);
  if (!prism) return null;
  const ours = outline(text);
  const onlyOurs = [...ours].filter(([entry]) => !prism.has(entry));
  const onlyPrism = [...prism].filter(([entry]) => !ours.has(entry));
  if (onlyOurs.length + onlyPrism.length === 0) return null;
  return {
    offset: Math.min(...[...onlyOurs, ...onlyPrism].map(([, offset]) => offset)),
    ours: onlyOurs.map(([entry]) => entry),
    prism: onlyPrism.map(([entry]) => entry),
  };
}

export function isRuby(text: string): boolean {
  return outlineWithPrism(text) !== null;
}

class Outline extends Map<string, number> {
  add(kind: string, start: number, end: number | string): void {
    this.set(`${kind} ${start}-${end}`, start);
  }

  /** Prism's values are bytes, so only those written in ASCII alone are compared. */
  addValue(start: number, source: string, value: string): void {
    if (!/[^ -~\s]|\\(?:[uxM]|[2-7]\d\d)/.test(source))
      this.add("value", start, JSON.stringify(value));
  }
}

function outline(text: string): Outline {
  const { program, comments } = parse(text);
  const entries = new Outline();
  for (const { start } of comments) entries.add("comment", start, "");
  if (program.data) entries.add("data", program.data.start, program.data.end);
  walk(program, (node) => {
    if (node.kind in COUNTERPARTS && hasCounterpart(node)) {
      entries.add(
        node.kind,
        node.start,
        node.kind === "if" && node.form === "elsif" ? "" : node.end,
      );
    }
    if (node.kind === "parameter" && node.form === "block") entries.add("&", node.start, "");
    const value = node.kind === "string" && node.form === "quoted" ? stringValue(node) : null;
    if (value !== null) entries.addValue(node.start, text.slice(node.start, node.end), value);
  });
  return entries;
}

/** Prism has no node of its own for the place of `a.b += 1`, and a wider one for the `a` of `a:`. */
function hasCounterpart(node: Node): boolean {
  const { parent } = node;
  if (node.kind === "parameter")
    return node.form !== "noKeywords" && (node.form !== "rest" || parent?.kind !== "targets");
  if (parent?.kind === "pair") return parent.form !== "shorthand";
  return parent?.kind !== "operatorAssignment" || parent.target !== node;
}

function outlineWithPrism(text: string): Outline | null {
  const bytes = Buffer.from(text);
  const result = parseWithPrism(bytes, { partial_script: true });
  if (result.errors.length > 0) return null;
  const offsetOf = (byte: number): number =>
    bytes.length === text.length ? byte : bytes.toString("utf8", 0, byte).length;

  const entries = new Outline();
  for (const { location } of result.comments)
    entries.add("comment", offsetOf(location.startOffset), "");
  // The package's types leave this field out.
  const data = "dataLoc" in result ? result.dataLoc : null;
  if (data instanceof Prism.Location) entries.add("data", offsetOf(data.startOffset), text.length);

  const pending: Prism.Node[] = [result.value];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const start = offsetOf(node.location.startOffset);
    const end = offsetOf(node.location.endOffset());
    const kind = kindOf(node);
    if (kind) {
      const isElsif = node instanceof Prism.IfNode && node.ifKeywordLoc?.length === "elsif".length;
      entries.add(kind, start, isElsif ? "" : end);
    }
    if (node instanceof Prism.BlockParameterNode) entries.add("&", start, "");
    if (node instanceof Prism.StringNode && /["'%]/.test(text.charAt(start)) && node.openingLoc) {
      entries.addValue(start, text.slice(start, end), node.unescaped.value);
    }
    pending.push(...partsOf(node));
  }
  return entries;
}

function partsOf(node: Prism.Node): Prism.Node[] {
  if (node instanceof Prism.ImplicitNode) return [];
  if (node instanceof Prism.SplatNode && node.expression instanceof Prism.RequiredParameterNode)
    return [];
  if (
    node instanceof Prism.InNode &&
    (node.pattern instanceof Prism.IfNode || node.pattern instanceof Prism.UnlessNode)
  ) {
    return [...node.pattern.compactChildNodes(), ...node.compactChildNodes().slice(1)];
  }
  return node.compactChildNodes().flatMap((child) => {
    const isPlace =
      "target" in node && node.target === child && child instanceof Prism.ConstantPathNode;
    return isPlace ? child.compactChildNodes() : [child];
  });
}
