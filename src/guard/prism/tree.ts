import type { Range } from "../../syntax/index.js";
import { Cursor } from "./cursor.js";
import { LAYOUTS, type NodeType } from "./layouts.js";
import type { Parse } from "./parse.js";

/** A node of Prism's tree, in one shape for all types. Its range counts bytes. */
export interface PrismNode extends Range {
  type: NodeType;
  /** The end of the node, or of the last heredoc that it opens if that is further on. */
  reach: number;
  flags: number;
  /** Its names, numbers and strings, with a space between them and a character for each byte. */
  value: string;
  /** In the order of Prism's fields, with lists spread and null for a child that is absent. */
  children: readonly Child[];
}

export type Child = PrismNode | null;

const TYPES = Object.entries(LAYOUTS).map(([type, [childCount, fields]]) => ({
  type: type as NodeType,
  childCount,
  fields,
  hasManyLists: fields.indexOf("*") !== fields.lastIndexOf("*"),
}));

const ABSENT = 0;
/** Stands before a method, with two words that let a reader skip it. */
const METHOD_MARK = 255;
/** "First on its line" and "static literal" are hints to the compiler, and follow from the rest. */
const HINT_FLAGS = 0b11;

const NO_CHILDREN: readonly Child[] = new Array<Child>(0);

const singleBytes = new TextDecoder("latin1");

/**
 * Builds the tree, passing each node through `rewrite` once its children are done. Prism writes
 * children before their parent, so no depth of tree needs recursion.
 */
export function buildTree(parsed: Parse, rewrite: (node: PrismNode) => Child): Child {
  return new TreeReader(parsed).read(rewrite);
}

class TreeReader extends Cursor {
  private readonly characters: string;
  private readonly namesOffset: number;
  private readonly names: string[] = [""];
  private readonly stack: Child[] = [];

  constructor({ serialized, treeOffset }: Parse) {
    super(serialized, treeOffset);
    this.characters = singleBytes.decode(serialized);
    this.namesOffset = this.word();
    const pool = new Cursor(serialized, this.namesOffset);
    for (let count = this.number(); count > 0; count--) {
      const start = pool.word();
      this.names.push(this.characters.slice(start, start + pool.word()));
    }
  }

  read(rewrite: (node: PrismNode) => Child): Child {
    while (this.offset < this.namesOffset) {
      const tag = this.byte();
      if (tag === METHOD_MARK) this.offset += 8;
      else this.stack.push(tag === ABSENT ? null : rewrite(this.node(tag)));
    }
    if (this.stack.length !== 1) throw new Error("Prism's tree does not have one root.");
    return this.stack.pop() ?? null;
  }

  private node(tag: number): PrismNode {
    const layout = TYPES[tag - 1];
    if (!layout) throw new Error(`Prism's tree has a node of unknown type ${tag}.`);
    this.number(); // its id
    const start = this.number();
    const end = start + this.number();
    const flags = this.number() & ~HINT_FLAGS;
    let reach = end;
    let value = "";
    let childCount: number = layout.childCount;
    for (let index = 0; index < layout.fields.length; index++) {
      const field = layout.fields[index];
      if (field === "l" || field === "o") {
        if (field === "l" || this.byte()) reach = Math.max(reach, this.number() + this.number());
      } else if (field === "*") {
        const length = this.number();
        childCount += length;
        if (layout.hasManyLists) value += `${length} `;
      } else if (field === "t") {
        // Prism's list of a scope's locals follows from its assignments, and layout can change its
        // order.
        for (let count = this.number(); count > 0; count--) this.number();
      } else {
        value = value ? `${value} ${this.atom(field)}` : this.atom(field);
      }
    }
    const children = this.takeChildren(childCount);
    for (const child of children) if (child && child.reach > reach) reach = child.reach;
    return { type: layout.type, start, end, reach, flags, value, children };
  }

  private takeChildren(count: number): readonly Child[] {
    if (count === 0) return NO_CHILDREN;
    const children = new Array<Child>(count);
    for (let index = count - 1; index >= 0; index--) children[index] = this.stack.pop() ?? null;
    return children;
  }

  private atom(field: string | undefined): string {
    switch (field) {
      case "n":
        return this.names[this.number()] ?? "";
      case "s":
        return this.string(this.number());
      case "f":
        return this.string(8);
      case "i":
        return (this.byte() ? "-" : "") + this.list(() => this.number()).join();
      default:
        return String(this.number());
    }
  }

  private string(length: number): string {
    return this.characters.slice(this.offset, (this.offset += length));
  }
}
