import type { Context } from "../../src/lint/index.js";

/** With `standard-rails`, some of Standard's own cops also know Active Support's methods. */
export function heedsActiveSupport({ project }: Context): boolean {
  return project.plugins.includes("standard-rails");
}
