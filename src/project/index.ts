export { UserError } from "./errors.js";
export { loadRules } from "./plugins.js";
export { isSettingsFile, Workspace } from "./workspace.js";
export type { Choices, Project, FileSettings } from "./workspace.js";
