// Where the cops look. `app/` and `config/` may lie deeper, as in an engine; the others may not.

export const MODEL_PATHS = /(?:^|\/)app\/models\/.*\.rb$/;

export const CONTROLLER_PATHS = /(?:^|\/)app\/controllers\/.*\.rb$/;

/** Controllers and mailers, which both have actions and filters. */
export const ACTION_PATHS = /(?:^|\/)app\/(?:controllers|mailers)\/.*\.rb$/;

export const ROUTE_PATHS = /(?:^|\/)config\/routes(?:\/.*)?\.rb$/;

export const DATABASE_PATHS = /^db\/.*\.rb$/;

export const TEST_PATHS = /^(?:spec|test)\/.*\.rb$/;
