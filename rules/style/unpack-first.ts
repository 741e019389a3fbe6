import {
  defineRule,
  isCall,
  onCalls,
  remove,
  replace,
  withoutBlock,
} from "../../src/lint/index.js";
import { pickedEnd, PICKING_METHODS } from "./shared/picked-end.js";

export default defineRule({
  name: "Style/UnpackFirst",
  tier: "gate",
  fix: "safe",
  minRuby: 2.4,
  why: "`unpack1` gives the first value without building an array.",
  bad: 'header.unpack("N").first',
  good: 'header.unpack1("N")',
  differs: "`unpack(format)[0] += 1` is accepted, since it writes to the array.",
  calls: onCalls(PICKING_METHODS, (call, { report }) => {
    const unpack = call.receiver;
    if (
      !isCall(unpack, "unpack", { receiver: true, arguments: 1, block: false }) ||
      pickedEnd(call) !== "first"
    )
      return;
    const { end } = withoutBlock(call);
    const edits = [replace(unpack.name, "unpack1"), remove({ start: unpack.end, end })];
    report({ start: unpack.name.start, end }, "Use `unpack1`.", edits);
  }),
});
