/** A model's callbacks, in the order in which Rails' guide lists them as running. */
export const CALLBACKS: readonly string[] = [
  "after_initialize",
  "before_validation",
  "after_validation",
  "before_save",
  "around_save",
  ...["create", "update", "destroy"].flatMap((action) =>
    ["before", "around", "after"].map((moment) => `${moment}_${action}`),
  ),
  "after_save",
  "after_commit",
  "after_rollback",
  "after_find",
  "after_touch",
];

/** All of these add to the one list of `after_commit`. */
export const COMMIT_CALLBACKS: readonly string[] = [
  "after_commit",
  ...["create", "update", "save", "destroy"].map((action) => `after_${action}_commit`),
];
