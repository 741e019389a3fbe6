import { TOKEN } from "../concrete/node.js";
import type { Range } from "../nodes/index.js";
import { enclose } from "./commands.js";
import type { StandIn } from "./stand-in.js";

/** The names after the `;` are read as further parameters. */
export function repairLambdaLocals({ start }: Range, standIn: StandIn): void {
  const isFirst = standIn.text.slice(0, start).trimEnd().endsWith("(");
  standIn.substitute(start, isFirst ? " " : ",", (path) => {
    const list = path.find((node) => node.type === "lambda_parameters");
    for (const child of list?.children ?? []) {
      if (child.start > start && child.type !== TOKEN) child.field = "locals";
    }
  });
}

/** `range` includes a space on either side of the parameters. */
export function repairBareLambdaParameters({ start, end }: Range, standIn: StandIn): void {
  enclose(start, end - 1, standIn);
}
