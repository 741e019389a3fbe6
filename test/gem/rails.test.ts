import { existsSync } from "node:fs";
import { expect } from "vitest";
import { CLEAN, MESSY, UNFIXABLE } from "../cli/sandbox.js";
import { testWithRuby } from "../ruby.js";
import { rubyProject, shell, succeed, vendorGems } from "./bundle.js";

const test = testWithRuby("rails");

test("a new Rails app adds the gem, runs --init, and commits through the hook", async () => {
  const app = await rubyProject({}, { hasGem: false });
  succeed(
    app,
    "rails new . --name shop --minimal --skip-bundle --skip-active-record --skip-asset-pipeline",
  );
  // The other gems of a new app would have to be downloaded.
  app.write({
    Gemfile: 'gem "rails"\ngem "standard-prettier"\n',
    "app/models/standard.rb": "class Standard\nend\n",
  });
  await vendorGems(app);
  succeed(app, "BUNDLE_NO_PRUNE=1 bundle install --local --no-cache");

  const steps = succeed(app, "bundle exec standard --init");
  expect(steps).toContain("%w[bundle exec standard-ruby --fix");
  expect(steps).not.toMatch(/npx|node/);
  expect(app.read(".git/hooks/pre-commit")).toMatch(/`\.\nexec bundle exec standard-ruby [^/]*$/);
  expect(existsSync(app.path(".prettierrc.json"))).toBe(false);

  // Rails writes `STDOUT`, which has no safe fix.
  succeed(app, "bundle exec standard --fix; bundle exec standard --generate-todo");
  app.write({ "lib/greeting.rb": MESSY });
  succeed(app, "git add . ':!vendor' && git commit -m 'Start the shop'");
  expect(app.git("show", "HEAD:lib/greeting.rb")).toBe(CLEAN);
  succeed(app, "bin/rails standard");
  expect(succeed(app, "bin/rails runner 'print Standard.class'")).toBe("Class");

  app.write({ "lib/greeting.rb": UNFIXABLE });
  expect(shell(app, "git commit -am Break")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Lint/DuplicateHashKey"),
  });
});
