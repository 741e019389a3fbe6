import manifest from "../../package.json" with { type: "json" };

export const { name: PACKAGE_NAME, version: VERSION } = manifest;
