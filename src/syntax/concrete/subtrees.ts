import type { GrammarTables } from "./grammar-tables.js";
import type { Concrete, ConcreteTree } from "./node.js";

// A cursor crosses the wasm boundary for each property, which costs as much as the parse itself.
// So the tree is copied straight out of wasm memory. This ties us to the layout of `Subtree` in the
// pinned web-tree-sitter; a test compares the copy with what its cursor reports.

// A subtree is two words. If the lowest bit is set, they hold a small leaf; if not, a pointer.
const INLINE = 1;
const INLINE_EXTRA = 8;
const INLINE_MISSING = 32;

// Indexes of 32-bit words behind that pointer. The children lie just before it.
const PADDING = 1;
const SIZE = 4;
const ERROR_COST = 8;
const CHILD_COUNT = 9;
const SYMBOL = 10;
const FLAGS = 11;
const PRODUCTION = 16;

const EXTRA = 4;
const MISSING = 512;
const ERROR_SYMBOL = 0xffff;

const NO_CHILDREN: Concrete[] = [];

/** Copies the tree at `address`, with `shift` added to each offset. */
export function copyTree(
  memory: Int32Array,
  address: number,
  tables: GrammarTables,
  shift: number,
): ConcreteTree {
  return new Copier(memory, tables).copy(address, shift);
}

class Copier {
  private readonly comments: Concrete[] = [];
  private readonly heredocOpeners: Concrete[] = [];
  private readonly heredocBodies: Concrete[] = [];
  private errorAt = Infinity;
  // A work list in place of recursion: a long chain is thousands of nodes deep.
  private readonly pending: Concrete[] = [];
  private readonly pendingSubtrees: number[] = [];

  constructor(
    private readonly memory: Int32Array,
    private readonly tables: GrammarTables,
  ) {}

  copy(address: number, shift: number): ConcreteTree {
    const top = this.word(address >>> 2) >>> 2;
    const start = shift + (this.word(top + PADDING) >> 1);
    const end = start + (this.word(top + SIZE) >> 1);
    const root: Concrete = { type: "program", field: "", start, end, children: [] };
    this.copyChildren(top, start, "", root.children);
    for (let node = this.pending.pop(); node; node = this.pending.pop()) {
      this.copyChildren(this.pendingSubtrees.pop() ?? 0, node.start, "", node.children);
    }
    return {
      root,
      comments: this.comments.sort(byStart),
      heredocOpeners: this.heredocOpeners.sort(byStart),
      heredocBodies: this.heredocBodies.sort(byStart),
      errorAt: this.word(top + ERROR_COST) === 0 ? null : Math.min(this.errorAt, end),
    };
  }

  /** The children of a hidden node take its place, and its field unless they have their own. */
  private copyChildren(parent: number, from: number, outerField: string, into: Concrete[]): void {
    const { types, productions } = this.tables;
    const count = this.word(parent + CHILD_COUNT);
    const production = productions[this.word(parent + PRODUCTION) >>> 16];
    let end = from;
    let position = 0;

    for (let index = 0; index < count; index++) {
      const slot = parent - (count - index) * 2;
      const head = this.word(slot);
      const subtree = head >>> 2;
      let symbol, padding, size, extra, missing;
      let hasChildren = false;
      if (head & INLINE) {
        const tail = this.word(slot + 1);
        symbol = (head >> 8) & 0xff;
        padding = (tail >> 16) & 0xff;
        size = tail >>> 24;
        extra = head & INLINE_EXTRA;
        missing = head & INLINE_MISSING;
      } else {
        const flags = this.word(subtree + FLAGS);
        symbol = this.word(subtree + SYMBOL) & 0xffff;
        padding = this.word(subtree + PADDING);
        size = this.word(subtree + SIZE);
        extra = flags & EXTRA;
        missing = flags & MISSING;
        hasChildren = this.word(subtree + CHILD_COUNT) > 0;
      }

      // Sizes are in bytes of UTF-16. A parent's padding is that of its first child.
      const start = index === 0 ? from : end + (padding >> 1);
      end = start + (size >> 1);
      if (missing || symbol === ERROR_SYMBOL) this.errorAt = Math.min(this.errorAt, start);

      let field = "";
      if (!extra) {
        symbol = production?.aliases[position] || symbol;
        field = production?.fields[position] || outerField;
        position++;
      }

      const type = symbol === ERROR_SYMBOL ? "ERROR" : types[symbol];
      if (type) {
        const node = { type, field, start, end, children: hasChildren ? [] : NO_CHILDREN };
        this.place(node, into);
        if (hasChildren) {
          this.pending.push(node);
          this.pendingSubtrees.push(subtree);
        }
      } else if (hasChildren) {
        this.copyChildren(subtree, start, field, into);
      }
    }
  }

  private place(node: Concrete, siblings: Concrete[]): void {
    if (node.type === "comment") this.comments.push(node);
    else if (node.type === "heredoc_body") this.heredocBodies.push(node);
    else siblings.push(node);
    if (node.type === "heredoc_beginning") this.heredocOpeners.push(node);
  }

  private word(index: number): number {
    return this.memory[index] ?? 0;
  }
}

export function byStart(a: Concrete, b: Concrete): number {
  return a.start - b.start;
}
