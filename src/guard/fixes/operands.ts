import type { NodeType } from "../prism/layouts.js";
import type { PrismNode } from "../prism/tree.js";
import { nameOf, nodesIn } from "../program.js";
import { isSafeNavigation } from "./effects.js";

/** These only hold or steer other code, so they are followed even where a fix kept them whole. */
const FRAMES: ReadonlySet<string> = new Set(
  `Statements Parentheses Arguments Else When In Rescue Ensure Block BlockArgument Splat Assoc
  Begin Return Next Break Nil True False LocalVariableTarget`.split(/\s+/),
);

const LOCAL_NAMES = /^LocalVariable|Parameter$/;

/** The expressions that stand on both sides of a fix. Equal ones have the same number. */
export class Operands {
  private readonly numbers = new Map<PrismNode, number>();
  private readonly known = new Map<string, number>();
  private readonly before: Set<number>;
  private readonly after: Set<number>;

  constructor(
    before: readonly PrismNode[],
    after: readonly PrismNode[],
    private readonly ignoresLocalNames: boolean,
  ) {
    this.before = this.number(before);
    this.after = this.number(after);
  }

  /** Null for code that the fix removed, added or changed inside. */
  kept(node: PrismNode): number | null {
    const number = this.numberOf(node);
    return !FRAMES.has(node.type) && this.before.has(number) && this.after.has(number)
      ? number
      : null;
  }

  numberOf(node: PrismNode): number {
    return this.numbers.get(node) ?? -1;
  }

  private number(roots: readonly PrismNode[]): Set<number> {
    const found = new Set<number>();
    for (const node of nodesIn(roots).reverse()) {
      const number = this.identify(node);
      this.numbers.set(node, number);
      found.add(number);
    }
    return found;
  }

  private identify(node: PrismNode): number {
    const { type, children } = node;
    const [first] = children;
    if (first && children.length === 1 && isGroup(type)) return this.numberOf(first);
    // `self.a` is `a`.
    const parts = children.map((child, index) =>
      !child || (type === "Call" && index === 0 && child.type === "Self")
        ? ""
        : this.numberOf(child),
    );
    const key = `${type} ${isSafeNavigation(node)} ${parts.join()} ${this.detailOf(node)}`;
    const number = this.known.get(key) ?? this.known.size;
    this.known.set(key, number);
    return number;
  }

  private detailOf(node: PrismNode): string {
    const { type, flags, value } = node;
    // The depth of a local changes when a block around it comes or goes.
    if (LOCAL_NAMES.test(type)) {
      const operator = type === "LocalVariableOperatorWrite" ? value.split(" ")[1] : "";
      return `${this.ignoresLocalNames ? "" : nameOf(node)} ${operator}`;
    }
    return /^(Range|While|Until)$|RegularExpression$/.test(type) ? `${flags} ${value}` : value;
  }
}

function isGroup(type: NodeType): boolean {
  return type === "Parentheses" || type === "Statements";
}
