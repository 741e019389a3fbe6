// What counts as a Ruby file, for the plugin and the command. It is what @prettier/plugin-ruby claims
// and what RuboCop does, but for `.spec` and `.schema`, which are more often RPM, Python or JSON.

export const RUBY_EXTENSIONS = [
  ".arb",
  ".axlsx",
  ".builder",
  ".eye",
  ".fcgi",
  ".gemfile",
  ".gemspec",
  ".god",
  ".jb",
  ".jbuilder",
  ".mspec",
  ".opal",
  ".pluginspec",
  ".podspec",
  ".rabl",
  ".rake",
  ".rb",
  ".rbi",
  ".rbuild",
  ".rbw",
  ".rbx",
  ".ru",
  ".ruby",
  ".thor",
  ".watchr",
];

export const RUBY_FILE_NAMES = [
  ".irbrc",
  ".pryrc",
  ".simplecov",
  "Appraisals",
  "Berksfile",
  "Brewfile",
  "Buildfile",
  "Capfile",
  "Cheffile",
  "Dangerfile",
  "Deliverfile",
  "Fastfile",
  "Gemfile",
  "Guardfile",
  "Jarfile",
  "Mavenfile",
  "Podfile",
  "Puppetfile",
  "Rakefile",
  "Schemafile",
  "Snapfile",
  "Steepfile",
  "Thorfile",
  "Vagabondfile",
  "Vagrantfile",
  "buildfile",
  "rakefile",
];

/** As in `IosFastfile`. */
export const RUBY_NAME_ENDINGS = ["Fastfile"];

/** As named by the shebang of a file with no extension. */
export const RUBY_INTERPRETERS = ["jruby", "macruby", "rake", "rbx", "ruby"];

/** Whether a file is an ERB template. Unless it is said, its name tells: `show.html.erb`. */
export function isTemplate(file: { path: string; isTemplate?: boolean }): boolean {
  return file.isTemplate ?? file.path.endsWith(".erb");
}
