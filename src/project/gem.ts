// The gem in integrations/gem/ starts us with these variables set.

export const GEM_NAME = "standard-prettier";

export function isGem(env: NodeJS.ProcessEnv): boolean {
  return !!env.STANDARD_GEM;
}

/** The Gemfile under which Bundler has started us, if it has. */
export function activeGemfile(env: NodeJS.ProcessEnv): string | null {
  return env.STANDARD_GEMFILE || null;
}

/** What the user types to start us. A bundle's commands need not be on the PATH. */
export function typedCommand(env: NodeJS.ProcessEnv): string {
  return activeGemfile(env) ? "bundle exec standard" : "standard";
}

/** For a message from a layer that does not know how we were started. */
export function withTypedCommand(message: string, env: NodeJS.ProcessEnv): string {
  return message.replaceAll("`standard --", `\`${typedCommand(env)} --`);
}
