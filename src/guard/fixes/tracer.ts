import type { Child, PrismNode } from "../prism/tree.js";
import { nameOf } from "../program.js";
import { effectOf, isSafeNavigation, isToSelf, ownEffectOf, type Effect } from "./effects.js";
import type { Operands } from "./operands.js";
import { Path, UNKNOWN, type Value } from "./path.js";

/** The code has more paths, or is deeper, than is worth following. */
export class TooIntricate extends Error {}

export interface Terms {
  operands: Operands;
  /** The methods and keywords that the rule rewrites. They take no step, and give an unknown value. */
  rewritten: ReadonlySet<string>;
  /** The locals that may be written while the code runs. */
  unsteady: ReadonlySet<string>;
}

const MAX_PATHS = 512;
const MAX_DEPTH = 600;
const RUNS_FIRST = 1 << 2;

const NIL: Value = { term: "nil", truth: false };
const TRUTHY_TYPES =
  /^(Interpolated)?(String|Symbol|RegularExpression)$|^(Integer|Float|Rational|Imaginary|Array|Hash|Range|Lambda|Source\w+)$/;

const KEYWORDS: Partial<Record<PrismNode["type"], string>> = {
  ForwardingSuper: "super",
  AliasMethod: "alias",
  PostExecution: "END",
  XString: "`",
  InterpolatedXString: "`",
  MatchLastLine: "=~",
  InterpolatedMatchLastLine: "=~",
};

/** The word by which a rule declares that it rewrites the node: a method's name, a keyword or `=`. */
export function wordFor({ type, value }: PrismNode): string {
  if (type === "Call") return value;
  return KEYWORDS[type] ?? (/(Write|Target)$/.test(type) ? "=" : type.toLowerCase());
}

/** In `a = a || b`, nothing changes when `a` is set. */
function writesOwnValue(write: PrismNode, { origin }: Value, time: number): boolean {
  if (origin?.time !== time || nameOf(origin.node) !== nameOf(write)) return false;
  return (
    write.type.endsWith("VariableWrite") && origin.node.type === write.type.replace("Write", "Read")
  );
}

/** Runs code on values that it knows only by name, and so finds every path through it. */
export class Tracer {
  /** The nodes that took a step and are not among the kept operands. */
  readonly unkept = new Set<PrismNode>();
  private readonly effects = new Map<PrismNode, Effect>();
  private depth = 0;

  constructor(private readonly terms: Terms) {}

  /** Each path ends with the value of the last statement on its stack. */
  trace(statements: readonly Child[]): Path[] {
    return this.statements(statements, new Path());
  }

  /** Leaves one more value on the stack of each path. */
  private run(node: Child | undefined, path: Path): Path[] {
    if (path.hasLeft) return [path];
    if (!node) return [path.push(NIL)];
    if (++this.depth > MAX_DEPTH) throw new TooIntricate();
    const kept = this.terms.operands.kept(node);
    const paths = kept === null ? this.follow(node, path) : [this.operand(node, kept, path)];
    if (paths.length > MAX_PATHS) throw new TooIntricate();
    this.depth--;
    return paths;
  }

  private operand(node: PrismNode, number: number, path: Path): Path {
    const effect = this.effects.get(node) ?? effectOf(node, this.terms.unsteady);
    this.effects.set(node, effect);
    const { term } = path.take(`#${number}`, effect, node);
    // In an interpolation `""` is as good as `nil`, and a write that takes no step leaves no trace.
    const isVague =
      node.type === "String"
        ? node.value === ""
        : node.type === "LocalVariableRead" && effect !== "none" && this.terms.rewritten.has("=");
    if (isVague) return path.push(UNKNOWN);
    return path.push({
      term,
      truth: TRUTHY_TYPES.test(node.type) || undefined,
      origin: { node, time: path.time },
    });
  }

  private follow(node: PrismNode, path: Path): Path[] {
    const { type, children } = node;
    const [first, second, third] = children;
    switch (type) {
      case "Nil":
      case "False":
      case "True":
        return [path.push({ term: type.toLowerCase(), truth: type === "True" })];
      case "Program":
      case "Statements":
      case "Parentheses":
      case "Else":
      case "Ensure":
        return this.statements(children, path);
      case "If":
      case "Unless":
        return this.branch(first, path, (next, holds) =>
          this.run(holds === (type === "If") ? second : third, next),
        );
      case "And":
      case "Or":
        return this.branch(first, path, (next, holds, value) =>
          holds === (type === "And")
            ? this.run(second, next)
            : [next.push({ ...value, truth: holds })],
        );
      case "Case":
      case "CaseMatch":
        return this.then(this.run(first, path), (next) =>
          this.choose(children.slice(1), next, !first),
        );
      case "While":
      case "Until":
        return this.enclose("repeat", node, path, (next) => this.loop(node, next));
      case "For":
        return this.then(this.run(second, path), (next) =>
          this.enclose("repeat", node, next, (inner) => this.run(third, inner)),
        );
      case "Block":
      case "Lambda":
        return this.enclose("repeat", node, path, (next) => this.statements(children, next));
      case "Def":
      case "PostExecution":
        return this.enclose("repeat", node, path, (next) => this.statements(children, next)).map(
          (next) => next.push(this.step(node, next, [next.pop()])),
        );
      case "Begin":
        return this.handle(node, path);
      case "RescueModifier":
        return this.enclose("rescue", node, path, (next) => this.run(first, next)).flatMap(
          (next) => [next.fork(), ...this.then([next], (failed) => this.run(second, failed))],
        );
      case "Return":
      case "Next":
      case "Break":
        return this.leave(node, path);
      case "Call":
        return this.call(node, path);
      default:
        if (/(Or|And|Operator)Write$/.test(type)) return this.update(node, path);
        return this.apply(node, children, [path]);
    }
  }

  /** Goes on with the paths that have not left, handing over the latest value of each. */
  private then(paths: Path[], next: (path: Path, value: Value) => Path[]): Path[] {
    const result = paths.flatMap((path) => (path.hasLeft ? [path] : next(path, path.pop())));
    if (result.length > MAX_PATHS) throw new TooIntricate();
    return result;
  }

  private statements(nodes: readonly Child[], path: Path): Path[] {
    let paths = [path.push(NIL)];
    for (const node of nodes) paths = this.then(paths, (next) => this.run(node, next));
    return paths;
  }

  private branch(
    condition: Child | undefined,
    path: Path,
    next: (path: Path, holds: boolean, value: Value) => Path[],
  ): Path[] {
    return this.then(this.run(condition, path), (tested, value) =>
      tested.test(value).flatMap(([outcome, holds]) => next(outcome, holds, value)),
    );
  }

  /** Tries each `when` or `in` in turn. The last clause is the `else`, or null. */
  private choose(clauses: readonly Child[], path: Path, testsTruth: boolean): Path[] {
    const done: Path[] = [];
    let open = [path];
    for (const clause of clauses.slice(0, -1)) {
      const parts = clause?.children ?? [];
      for (const condition of parts.slice(0, -1)) {
        const tried = open.flatMap((next) => this.run(condition, next));
        open = [];
        for (const next of tried) {
          const value = next.pop();
          for (const [outcome, holds] of next.test(testsTruth ? value : UNKNOWN)) {
            if (holds) done.push(...this.run(parts.at(-1), outcome));
            else open.push(outcome);
          }
        }
        if (done.length + open.length > MAX_PATHS) throw new TooIntricate();
      }
    }
    return [...done, ...open.flatMap((next) => this.run(clauses.at(-1), next))];
  }

  /** One round stands for all. */
  private loop({ type, flags, children: [condition, body] }: PrismNode, path: Path): Path[] {
    if (flags & RUNS_FIRST) return this.statements([body ?? null, condition ?? null], path);
    return this.branch(condition, path, (next, holds) =>
      this.run(holds === (type === "While") ? body : null, next),
    );
  }

  /** Marks the changes inside, so that none can move in or out of a block, loop or `rescue` unseen. */
  private enclose(
    name: string,
    node: PrismNode,
    path: Path,
    inside: (path: Path) => Path[],
  ): Path[] {
    const { time, steps, stack } = path;
    const isUnrolled = /^(While|Until)$/.test(node.type) && this.terms.rewritten.has(wordFor(node));
    const [start, height] = [steps.length, stack.length];
    return inside(path).map((next) => {
      if (next.time > time && !isUnrolled) {
        next.steps.splice(start, 0, { name, effect: "change", operands: [], time, node });
        next.take("end", "change", node);
      }
      if (name === "rescue") return next;
      next.hasLeft = false;
      next.stack.length = height;
      return next.push(UNKNOWN);
    });
  }

  private handle(node: PrismNode, path: Path): Path[] {
    const [body, rescue, otherwise, ensure] = node.children;
    if (!rescue && !ensure?.children[0]) return this.run(body, path);
    const tried = this.enclose("rescue", node, path, (next) => this.run(body, next));
    const paths: Path[] = [];
    for (let clause = rescue; clause; clause = clause.children.at(-1)) {
      const handler = clause.children.at(-2);
      for (const next of tried) {
        const failed = Object.assign(next.fork(), { hasLeft: false });
        paths.push(...this.then([failed], (caught) => this.run(handler, caught)));
      }
    }
    paths.push(...(otherwise ? this.then(tried, (next) => this.run(otherwise, next)) : tried));
    return paths.flatMap((next) => {
      const { hasLeft } = next;
      const result = next.pop();
      next.hasLeft = false;
      return this.then(this.run(ensure, next), (last) => [
        Object.assign(last.push(result), { hasLeft }),
      ]);
    });
  }

  private leave(node: PrismNode, path: Path): Path[] {
    const values = node.children[0]?.children ?? [];
    const paths = values.length > 1 ? this.run(node.children[0], path) : this.run(values[0], path);
    return this.then(paths, (next, value) => {
      this.step(node, next, []);
      return [Object.assign(next.push(value), { hasLeft: true })];
    });
  }

  private call(node: PrismNode, path: Path): Path[] {
    const [receiver, list, block = null] = node.children;
    const others = [...(list?.children ?? []), block];
    if (node.value === "!" && !list) {
      return this.then(this.run(receiver, path), (next, { term, isNegated, truth }) => [
        next.push({ term, isNegated: !isNegated, truth: truth === undefined ? truth : !truth }),
      ]);
    }
    if (!receiver || isToSelf(node)) return this.apply(node, others, [path]);
    if (!isSafeNavigation(node)) return this.apply(node, [receiver, ...others], [path]);
    return this.then(this.run(receiver, path), (next, value) => {
      const skipped = next
        .fork()
        .test(value)
        .filter(([, holds]) => !holds);
      return [
        ...skipped.map(([none]) => none.push(NIL)),
        ...this.apply(node, others, [next.push(value)], 1),
      ];
    });
  }

  /** `a ||= b`, `a.b += c` and their kin. The place is worked out, read, and then written. */
  private update(node: PrismNode, path: Path): Path[] {
    const { type, children } = node;
    let places = [path];
    for (const part of children.slice(0, -1))
      places = this.then(
        places.flatMap((next) => this.run(part, next)),
        (next) => [next],
      );
    return places.flatMap((next) => {
      if (next.hasLeft) return [next];
      const write = (writing: Path): Path[] =>
        this.then(this.run(children.at(-1), writing), (last) => [
          last.push(this.step(node, last, [UNKNOWN])),
        ]);
      return type.endsWith("OperatorWrite")
        ? write(next)
        : [next.fork().push(UNKNOWN), ...write(next)];
    });
  }

  /** Runs the parts in order, and then the node itself. `ready` operands are on the stack already. */
  private apply(node: PrismNode, parts: readonly Child[], paths: Path[], ready = 0): Path[] {
    const present = parts.filter((part) => part !== null);
    let running = paths;
    for (const part of present) {
      running = running.flatMap((path) => this.run(part, path));
      if (running.length > MAX_PATHS) throw new TooIntricate();
    }
    return running.map((path) => {
      if (path.hasLeft) return path;
      const values = path.stack.splice(path.stack.length - present.length - ready);
      return path.push(this.step(node, path, values));
    });
  }

  private step(node: PrismNode, path: Path, values: readonly Value[]): Value {
    const word = wordFor(node);
    const effect = ownEffectOf(node, this.terms.unsteady);
    const isAction = effect === "change" || (node.type === "Call" && effect === "query");
    if (!isAction) return { term: null, truth: TRUTHY_TYPES.test(node.type) || undefined };
    this.unkept.add(node);
    const assigned = /(Variable|Constant)Write$/.test(node.type) ? values[0] : undefined;
    if (this.terms.rewritten.has(word)) return assigned ?? UNKNOWN;
    if (assigned && writesOwnValue(node, assigned, path.time)) return assigned;
    const isRenamed = node.type.startsWith("Local") && this.terms.rewritten.has("local");
    const name = word === "=" && !isRenamed ? `${nameOf(node)} =` : word;
    const result = path.take(name, effect, node, values);
    return assigned ?? result;
  }
}
