import type { Node } from "./index.js";

/** Offsets into the source text, in UTF-16 code units; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** A name, keyword, operator or delimiter, as typed. */
export interface Token extends Range {
  text: string;
}

export interface NodeBase<Kind extends string> extends Range {
  kind: Kind;
  /** Null only for the program. */
  parent: Node | null;
  /** Every child node, in source order. */
  children: readonly Node[];
}

/** `# note` up to, and without, its line end; or a whole `=begin` … `=end` block. */
export interface Comment extends Token {
  form: "line" | "block";
  /** Nothing but white space precedes it on its line. */
  ownLine: boolean;
}

export interface Program extends NodeBase<"program"> {
  body: Body;
  /** From `__END__` to the end of the text. */
  data: Range | null;
}

/**
 * A list of statements, spanning the first to the last. An empty one is zero-width and sits at the
 * end of the header before it.
 */
export interface Body extends NodeBase<"body"> {
  statements: Node[];
}

/** Statements that the grammar cannot read. They are kept as typed, comments included. */
export type Verbatim = NodeBase<"verbatim">;
