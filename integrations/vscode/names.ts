// These are in manifest.json too.
export const SECTION = "standardPrettier";

export const COMMANDS = {
  restart: `${SECTION}.restart`,
  showLog: `${SECTION}.showLog`,
  explain: `${SECTION}.explain`,
};

/** VS Code calls all of them `ruby`; other extensions bring the rest. Diffs and the like are left out. */
export const DOCUMENTS = ["ruby", "gemfile", "erb", "html.erb"].flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

/** Where the extension carries the package, as npm would install it. */
export const CARRIED_MODULES = "server/node_modules";
