import {
  defineRule,
  evidentClassOf,
  isCall,
  onCalls,
  remove,
  replace,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";
import { type Call } from "../../src/syntax/index.js";
import { HOLE, templateOf } from "../shared/format-string.js";
import { pickedEnd, PICKING_METHODS } from "./shared/picked-end.js";

const DIRECTIVES = /^[A-Za-z@][\w\s*<>!@]*$/;

export default defineRule({
  name: "Style/UnpackFirst",
  tier: "gate",
  fix: "safe",
  rewrites: ["unpack", "first", "[]", "slice", "at", "unpack1"],
  minRuby: 2.4,
  why: "`unpack1` gives the first value without building an array.",
  bad: 'header.unpack("N").first',
  good: 'header.unpack1("N")',
  differs: "`unpack(format)[0] += 1` is accepted, since it writes to the array.",
  fixSafety:
    'The fix is unsafe unless the receiver is evidently a string, or the argument is a literal of directives such as `"N"`. Others have an `unpack` too, and no `unpack1`: `MessagePack` does.',
  calls: onCalls(PICKING_METHODS, (call, { report }) => {
    const unpack = call.receiver;
    if (
      !isCall(unpack, "unpack", { receiver: true, arguments: 1, block: false }) ||
      pickedEnd(call) !== "first"
    )
      return;
    const { end } = withoutBlock(call);
    const edits = [replace(unpack.name, "unpack1"), remove({ start: unpack.end, end })];
    report(
      { start: unpack.name.start, end },
      "Use `unpack1`.",
      unsafe(edits, !unpacksString(unpack)),
    );
  }),
});

/** Others have an `unpack` too, and no `unpack1`: `MessagePack.unpack(bytes)`. */
function unpacksString({ receiver, arguments: [format] }: Call): boolean {
  const directives = templateOf(format)?.replaceAll(HOLE, "1");
  return evidentClassOf(receiver) === "String" || DIRECTIVES.test(directives ?? "");
}
