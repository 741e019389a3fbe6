import {
  defineRule,
  findPair,
  insertBefore,
  parenthesizeArguments,
  removeElement,
  replace,
  soleArgument,
  unsafe,
  type Context,
  type Correction,
  type ProjectFiles,
} from "../../src/lint/index.js";
import type { Call, HashLiteral, Pair } from "../../src/syntax/index.js";
import { CONTROLLER_PATHS } from "./shared/paths.js";
import { maySupportOlderRails } from "./shared/rails-version.js";

export default defineRule({
  name: "Rails/RedirectBackOrTo",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  fix: "safe",
  why: "Since Rails 7.0, `redirect_back` is only the old spelling of `redirect_back_or_to`.",
  bad: "redirect_back fallback_location: pets_path",
  good: "redirect_back_or_to pets_path",
  fixSafety:
    "It assumes that no concern or parent class overrides either method, and is unsafe where `ApplicationController` does, or the project has Sorcery. It is also unsafe outside `app/controllers`; in a gem that gives no `target_rails_version`, as it may support Rails 6; and beside `**options`, which may hold another location.",
  rewrites: ["redirect_back", "redirect_back_or_to", "literal"],
  differs:
    "There is no fix for a hash in braces, which Ruby 3 does not take for keywords. Comments are kept.",
  example: { path: "app/controllers/pets_controller.rb" },
  requires: { railties: ">= 7.0" },
  calls: {
    redirect_back(call, context) {
      const options = soleArgument(call);
      const fallback = findPair(options, "fallback_location");
      if (call.receiver || options?.kind !== "hash" || !fallback) return;
      const fix = options.braces ? null : passFirst(call, options, fallback, context);
      context.report(call.name, "Use `redirect_back_or_to`.", fix);
    },
  },
});

function passFirst(
  call: Call,
  options: HashLiteral,
  fallback: Pair,
  { path, project, text }: Context,
): Correction {
  const location = text(fallback.value);
  const moves =
    options.elements[0] === fallback
      ? [replace(fallback, location)]
      : [insertBefore(options, `${location}, `), removeElement(fallback, options.elements)];
  const isRailsOwn =
    CONTROLLER_PATHS.test(path) && !project.hasGem("sorcery") && !project.analyze(hasOwnRedirect);
  return unsafe(
    [replace(call.name, "redirect_back_or_to"), ...moves, ...parenthesizeArguments(call)],
    !isRailsOwn ||
      maySupportOlderRails(project) ||
      options.elements.some(({ kind }) => kind === "doubleSplat"),
  );
}

/** Many an app had a `redirect_back_or_to` before Rails did. */
function hasOwnRedirect(files: ProjectFiles): boolean {
  const base = files.read("app/controllers/application_controller.rb") ?? "";
  return /\bdef redirect_back(?:_or_to)?\b/.test(base);
}
