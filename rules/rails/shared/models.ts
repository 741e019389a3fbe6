export const MODEL_PATHS = /(?:^|\/)app\/models\/.*\.rb$/;
