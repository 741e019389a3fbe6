import { TOKEN, type Concrete } from "../concrete/node.js";
import { LimitError } from "../errors.js";
import { MAX_CHAIN, MAX_NESTING } from "../limits.js";
import type { Heredoc, Node, Program, Range, Token } from "../nodes/index.js";
import type { StandIn } from "../repair/stand-in.js";
import { Scope } from "./scope.js";

export type Converter = (node: Concrete, context: Context) => Node;

/** The state of one conversion. Nodes must be converted in source order, as locals depend on it. */
export class Context {
  readonly text: string;
  readonly heredocs: Heredoc[] = [];
  scope: Scope;
  private depth = 0;

  constructor(
    /** Where a misread is reported, so that the next parse gets it right. */
    readonly standIn: StandIn,
    program: Program,
    /** The body of each heredoc, by the offset of its opener. */
    readonly heredocBodies: ReadonlyMap<number, Concrete>,
    private readonly dispatch: Converter,
    private readonly itIsMethod: boolean,
  ) {
    this.text = standIn.original;
    this.scope = new Scope(program, null, itIsMethod);
  }

  convert(node: Concrete): Node {
    return this.nested(node, this.dispatch);
  }

  convertOptional(node: Concrete | null | undefined): Node | null {
    return node ? this.convert(node) : null;
  }

  /** Converts one level further down, within the limit on nesting. */
  nested<Result>(node: Concrete, convert: (node: Concrete, context: Context) => Result): Result {
    if (++this.depth > MAX_NESTING) {
      throw new LimitError(`Code is nested more than ${MAX_NESTING} levels deep.`, node.start);
    }
    const result = convert(node, this);
    this.depth--;
    return result;
  }

  checkChain(links: number, chain: Range): void {
    if (links > MAX_CHAIN) {
      throw new LimitError(`A chain has more than ${MAX_CHAIN} links.`, chain.start);
    }
  }

  /** Runs `convert` in the scope that `owner` opens. */
  inScope(owner: Node, convert: () => void): void {
    const outer = this.scope;
    this.scope = new Scope(owner, owner.kind === "block" ? outer : null, this.itIsMethod);
    convert();
    this.scope = outer;
  }

  source(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  token({ start, end }: Range): Token {
    return { start, end, text: this.text.slice(start, end) };
  }

  tokenAt(start: number, length: number): Token {
    return { start, end: start + length, text: this.text.slice(start, start + length) };
  }

  optionalToken(range: Range | null | undefined): Token | null {
    return range ? this.token(range) : null;
  }

  /** The keyword or delimiter `text` among the children of `node`. */
  findToken(node: Concrete | null, text: string): Token | null {
    return this.optionalToken(node?.children.find((child) => this.isToken(child, text)));
  }

  isToken(node: Concrete | undefined, text: string): boolean {
    return (
      node?.type === TOKEN &&
      node.end - node.start === text.length &&
      this.text.startsWith(text, node.start)
    );
  }
}
