import { defineRule, ownerOf } from "../../src/lint/index.js";

export default defineRule({
  name: "Betterment/ActiveJobPerformable",
  tier: "advice",
  plugin: "betterlint",
  why: "A class with a `perform` method looks like a job. As an `ApplicationJob` it gets the app's queue, retries and logging.",
  bad: "class ReportJob\n  def perform\n  end\nend",
  good: "class ReportJob < ApplicationJob\n  def perform\n  end\nend",
  nodes: {
    def(def, { report }) {
      if (def.name.text !== "perform" || def.receiver) return;
      const owner = ownerOf(def);
      if (owner?.kind !== "class") return;
      const { path, superclass } = owner;
      if (superclass?.kind === "constant" && superclass.name.text === "ApplicationJob") return;
      report(path, "A class with `perform` should inherit from `ApplicationJob`.");
    },
  },
});
