/** A `Gemfile.lock` that holds these gems, by name, at these versions. */
export function lockfileText(gems: Readonly<Record<string, string>>): string {
  const specs = Object.entries(gems).map(([name, version]) => `    ${name} (${version})\n`);
  return `GEM\n  specs:\n${specs.join("")}\nPLATFORMS\n  ruby\n`;
}
