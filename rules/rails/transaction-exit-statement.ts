import {
  defineRule,
  findAll,
  isBlockOf,
  isCall,
  isKind,
  isSafeNavigation,
  onCalls,
  soleStatement,
  withoutBlock,
} from "../../src/lint/index.js";
import { copBlockAround } from "./shared/cop-blocks.js";
import { targetsRails } from "./shared/rails-version.js";

const TRANSACTIONS = ["transaction", "with_lock"];

export default defineRule({
  name: "Rails/TransactionExitStatement",
  tier: "named",
  plugin: "standard-rails",
  why: "Whether `return`, `break` or `throw` commits a transaction or rolls it back depends on the version of Rails and its settings, until 7.2. `next` always commits, and `raise` always rolls back.",
  bad: "def sell\n  transaction do\n    return if sold?\n    update!(sold: true)\n  end\nend",
  good: "def sell\n  transaction do\n    next if sold?\n    update!(sold: true)\n  end\nend",
  calls: onCalls(TRANSACTIONS, (call, { project, report }) => {
    const { block } = call;
    if (!block || isSafeNavigation(call) || targetsRails(project, "7.2")) return;
    // The cop passes over a block that is one loop and nothing else.
    if (isKind(soleStatement(block), ["while", "for"])) return;
    const inside = block.children.filter((child) => child !== block.parameters);
    for (const node of inside.flatMap((child) => findAll(child, ["return", "break", "call"]))) {
      if (node.kind === "call" && !isCall(node, "throw", { receiver: false })) continue;
      if (node.kind === "break" && !isBlockOf(copBlockAround(node), TRANSACTIONS)) continue;
      const [place, word] =
        node.kind === "call" ? [withoutBlock(node), node.method] : [node, node.kind];
      report(
        place,
        `Leave a transaction with \`next\` to commit or \`raise\` to roll back, not with \`${word}\`.`,
      );
    }
  }),
});
