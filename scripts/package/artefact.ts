/** One thing that we ship. Each has a module in this folder, and a line in scripts/package.ts. */
export interface Artefact {
  /** What this machine lacks to build it, as a sentence; null if nothing. */
  whyUnavailable?(): string | null;
  /** Gives the paths of the files that it wrote. */
  build(order: Order): Promise<string[]> | string[];
}

export interface Order {
  /** The folder that holds a fresh release build. */
  dist: string;
  /** The folder to write into. It exists. */
  destination: string;
  /** Whether an artefact that differs by platform is wanted for all, and not only for this one. */
  allPlatforms: boolean;
}
