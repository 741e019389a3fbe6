import type { PrismNode } from "../prism/tree.js";
import type { Effect } from "./effects.js";

/** A value that is known only by where it comes from. Equal terms are equal values. */
export interface Value {
  /** Null for what the rewritten code works out. */
  term: string | null;
  /** It is `!` of the term. */
  isNegated?: boolean;
  /** Whether it is truthy, if the code shows that. */
  truth?: boolean;
  /** The operand that gave it, and how many changes had been made by then. */
  origin?: { node: PrismNode; time: number };
}

export const UNKNOWN: Value = { term: null };

/** Something that happens: an operand runs, a method is called, a variable is written. */
export interface Step {
  name: string;
  effect: Effect;
  operands: readonly (string | null)[];
  /** How many changes came before it. */
  time: number;
  node: PrismNode;
}

/** One way through a piece of code. */
export class Path {
  steps: Step[] = [];
  /** What the conditions on the way came out as, by their terms. */
  facts = new Map<string, boolean>();
  /** The values worked out and not yet consumed; the latest is last. */
  stack: Value[] = [];
  time = 0;
  /** It has met a `return`, `next` or `break`. */
  hasLeft = false;

  push(value: Value): this {
    this.stack.push(value);
    return this;
  }

  pop(): Value {
    return this.stack.pop() ?? UNKNOWN;
  }

  fork(): Path {
    const { steps, facts, stack, time, hasLeft } = this;
    const copy = { steps: [...steps], facts: new Map(facts), stack: [...stack], time, hasLeft };
    return Object.assign(new Path(), copy);
  }

  /** Notes the step, and gives its value. */
  take(name: string, effect: Effect, node: PrismNode, values: readonly Value[] = []): Value {
    const operands = values.map(({ term, isNegated }) => term && (isNegated ? `!${term}` : term));
    const time = effect === "none" || effect === "constant" ? 0 : this.time;
    if (effect !== "none") this.steps.push({ name, effect, operands, time, node });
    if (effect === "change") this.time++;
    return operands.includes(null) ? UNKNOWN : { term: `${name}(${operands.join()})@${time}` };
  }

  /** The ways that a test of the value can go: this path if it is settled, or else two. */
  test({ term, isNegated = false, truth }: Value): [Path, boolean][] {
    const fact = term === null ? undefined : this.facts.get(term);
    const known = truth ?? (fact === undefined ? undefined : fact !== isNegated);
    if (known !== undefined) return [[this, known]];
    const other = this.fork();
    if (term !== null) {
      this.facts.set(term, !isNegated);
      other.facts.set(term, isNegated);
    }
    return [
      [this, true],
      [other, false],
    ];
  }
}
