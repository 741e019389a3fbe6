export const TEST_PATHS = /^(?:spec|test)\/.*\.rb$/;
