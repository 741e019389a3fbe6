import {
  ancestors,
  defineRule,
  insertAfter,
  isConstant,
  type Context,
} from "../../src/lint/index.js";
import type { Range } from "../../src/syntax/index.js";
import { anonymousSuperclassOf } from "./shared/base-classes.js";

const BASES = ["ApplicationMailer", "ActionMailer::Base"];

export default defineRule({
  name: "Rails/MailerName",
  tier: "named",
  plugin: "standard-rails",
  why: "A mailer's name ends in `Mailer`, so that a reader can tell `Receipt.paid` sends mail and is no model's scope.",
  bad: "class Receipt < ApplicationMailer\nend",
  good: "class ReceiptMailer < ApplicationMailer\nend",
  differs: "The fix keeps the namespace of `class Shop::Receipt`, which the cop's drops.",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the file, the folder of views and every use of the class keep the old name.",
  example: { path: "app/mailers/receipt.rb" },
  paths: /(?:^|\/)app\/mailers\/.*\.rb$/,
  nodes: {
    class({ path, superclass }, context) {
      if (isConstant(superclass, BASES)) checkName(path.name, path, context);
    },
  },
  calls: {
    new(call, context) {
      if (!isConstant(anonymousSuperclassOf(call), BASES)) return;
      const [name] = ancestors(call).flatMap((node) =>
        node.kind === "assignment" && node.target.kind === "constantTarget"
          ? [node.target.name]
          : [],
      );
      if (name) checkName(name, name, context);
    },
  },
});

function checkName(name: Range, place: Range, { report, text }: Context): void {
  if (text(name).endsWith("Mailer")) return;
  report(place, `Name this class \`${text(name)}Mailer\`.`, insertAfter(name, "Mailer"));
}
