import { defineRule } from "../../src/lint/index.js";
import { MODEL_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/HasAndBelongsToMany",
  tier: "named",
  plugin: "standard-rails",
  why: "A join table without a model can have no validations, callbacks or columns of its own, and most come to need them.",
  bad: "class Kite < ApplicationRecord\n  has_and_belongs_to_many :shops\nend",
  good: "class Kite < ApplicationRecord\n  has_many :listings\n  has_many :shops, through: :listings\nend",
  example: { path: "app/models/kite.rb" },
  paths: MODEL_PATHS,
  calls: {
    has_and_belongs_to_many(call, { report }) {
      if (!call.receiver) report(call.name, "Use `has_many` with `through:` and a join model.");
    },
  },
});
