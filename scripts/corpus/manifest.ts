/** A gem at a pinned version, named as its folder is: `name-version`. */
export type Release = string;

/** A gem that ships its tests. The command runs in the gem's folder. */
export interface Suite {
  release: Release;
  command: string;
}

const RAILS = [
  "actioncable",
  "actionmailbox",
  "actionmailer",
  "actionpack",
  "actiontext",
  "actionview",
  "activejob",
  "activemodel",
  "activerecord",
  "activestorage",
  "activesupport",
  "railties",
].map((name): Release => `${name}-7.2.2.1`);

const LIBRARIES: Release[] = [
  "async-2.23.1",
  "faraday-2.12.2",
  "hanami-cli-2.2.1",
  "kamal-2.5.3",
  "literal-1.7.1",
  "phlex-2.2.1",
  "rspec-core-3.13.3",
  "rspec-expectations-3.13.3",
  "rspec-mocks-3.13.2",
  "rspec-rails-7.1.1",
  "rubocop-1.75.2",
  "sidekiq-8.0.2",
  "sinatra-4.1.1",
];

/** Models, controllers, routes and migrations. The older releases still ship their specs. */
export const APPLICATIONS: Release[] = [
  "acts-as-taggable-on-8.1.0",
  "alchemy_cms-7.4.4",
  "comfortable_mexican_sofa-2.0.19",
  "decidim-comments-0.30.0",
  "decidim-core-0.30.0",
  "devise-4.2.0",
  "doorkeeper-5.2.6",
  "fat_free_crm-0.20.1",
  "good_job-4.9.3",
  "refinerycms-pages-4.0.3",
  "solid_queue-1.1.4",
  "solidus_admin-0.3.2",
  "solidus_api-4.5.1",
  "solidus_backend-4.5.1",
  "solidus_core-2.5.2",
  "solidus_core-4.5.1",
];

/** For measuring only: a fix made by looking at these would spoil what they tell. */
const HOLDOUT: Release[] = [
  "dry-schema-1.14.1",
  "grape-2.3.0",
  "jekyll-4.4.1",
  "liquid-4.0.3",
  "prawn-2.4.0",
  "pry-0.15.2",
  "puma-6.6.0",
  "rodauth-2.38.0",
  "ruby-lsp-0.23.11",
  "thredded-1.1.0",
];

/** More of them, for the Rails rules alone. */
const ENGINES: Release[] = [
  "camaleon_cms-2.9.0",
  "hyrax-3.6.0",
  "katello-4.16.0",
  "rails_admin-3.3.0",
];

/** To the Rails rules what `HOLDOUT` is to the rest. */
const HOLDOUT_ENGINES: Release[] = [
  "blacklight-spotlight-4.4.0",
  "browsercms-3.5.7",
  "foreman-tasks-10.0.2",
  "publify_core-10.0.2",
  "spina-2.18.0",
];

function requireAll(files: string): string {
  return `ruby -Ilib -Itest -e 'Dir["test/**/${files}.rb"].sort.each { require "./#{_1}" }'`;
}

export const SUITES: Suite[] = [
  { release: "builder-3.2.4", command: requireAll("test_*") },
  { release: "chronic-0.10.2", command: requireAll("test_*") },
  { release: "diff-lcs-1.5.0", command: "rspec" },
  { release: "hashdiff-1.0.1", command: "rspec" },
  { release: "htmlentities-4.3.4", command: requireAll("*_test") },
  { release: "kramdown-2.4.0", command: requireAll("test_*") },
  // Its unit tests need a profiler.
  { release: "liquid-4.0.3", command: requireAll("integration/**/*_test") },
  { release: "memoist-0.16.2", command: requireAll("*_test") },
  { release: "minitest-5.25.4", command: requireAll("test_*") },
  { release: "optimist-3.0.1", command: requireAll("*_test") },
  { release: "rainbow-2.2.2", command: "rspec" },
  { release: "slop-4.9.3", command: requireAll("*_test") },
];

/** The main set also has the standard library of the installed Ruby. */
export const RELEASES = {
  main: [...RAILS, ...LIBRARIES, ...APPLICATIONS],
  holdout: HOLDOUT,
  engines: ENGINES,
  "holdout-engines": HOLDOUT_ENGINES,
  suites: SUITES.map(({ release }) => release),
};

export type CorpusSet = keyof typeof RELEASES;

export const CORPUS_SETS = Object.keys(RELEASES) as CorpusSet[];
