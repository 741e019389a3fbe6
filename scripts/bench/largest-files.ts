import { standard } from "./contenders.js";
import type { Line } from "./lines.js";
import { describe } from "./measure.js";
import type { Workbench } from "./workbench.js";

interface Shape {
  name: string;
  megabytes: number;
  around: [before: string, after: string];
  item(index: number): string;
}

const HASHES: Shape = {
  name: "hashes",
  megabytes: 5.4,
  around: ["CUSTOMERS = [\n", "]\n"],
  item: (id) =>
    `  { id: ${id}, name: 'Customer number ${id}', email: 'user${id}@example.com', active: true, score: ${id % 977} },\n`,
};

const METHODS: Shape = {
  name: "methods, each with offenses",
  megabytes: 4.9,
  around: ["class Totals\n", "end\n"],
  item: (id) =>
    `  def total_${id}(items)\n    return 0 if items == nil\n    items.select { |item| item.price > ${id} }.map(&:price).sum\n  end\n\n`,
};

const INTEGERS: Shape = {
  name: "integers",
  megabytes: 7.9,
  around: ["TABLE = [\n", "]\n"],
  item: (row) =>
    `  ${Array.from({ length: 16 }, (_, at) => (row * 37 + at * 61) % 1000).join(", ")},\n`,
};

/** One run each, as they take long. The integers are past a limit, so that row times a refusal. */
export function largestFiles(bench: Workbench): Line[] {
  return [HASHES, METHODS, INTEGERS].map((shape) => {
    const cwd = bench.project("largest", [{ path: "large.rb", text: textOf(shape) }]);
    const isRefused = shape === INTEGERS;
    const timing = bench.run({ ...standard(cwd, "--fix", "--cache", "false"), isRefused });
    const work = `Fix ${shape.megabytes} MB of ${shape.name}`;
    return { work, ours: describe(timing), result: isRefused ? "refused" : "" };
  });
}

export function dataFile(megabytes: number): string {
  return textOf({ ...HASHES, megabytes });
}

function textOf({ megabytes, around: [before, after], item }: Shape): string {
  let text = before;
  for (let index = 0; text.length < megabytes * 1e6; index++) text += item(index);
  return text + after;
}
