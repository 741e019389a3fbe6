import { join } from "node:path";
import { readOptional } from "../../project/disk.js";

const FILE = "config/environments/development.rb";

const afterGenerate = (command: string): string[] => [
  "config.generators.after_generate do |files|",
  '  ruby = files.select { |file| file.end_with?(".rb") && File.exist?(file) }',
  `  fix = %w[${command} --fix --force-exclusion]`,
  "  system(*fix, *ruby) if ruby.any?",
  "end",
];

/** How to have `rails generate` format what it writes; nothing outside Rails, or once it does. */
export function generatorAdvice(
  cwd: string,
  runner: string | null,
): { heading: string; code: string[] } {
  const text = readOptional(join(cwd, FILE));
  const isDue = text !== null && !text.includes("standard-ruby");
  return {
    heading: `To format what \`rails generate\` writes, add this inside the block in ${FILE}:`,
    code: isDue ? afterGenerate(runner ?? "node_modules/.bin/standard-ruby") : [],
  };
}
