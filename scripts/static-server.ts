import { context } from "esbuild";

export interface StaticServer {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a folder to this machine alone, at the first free port from 8000 unless one is given. */
export async function serveFolder(folder: string, port?: number): Promise<StaticServer> {
  const server = await context({});
  const address = await server.serve({ servedir: folder, host: "127.0.0.1", port });
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.dispose() };
}
