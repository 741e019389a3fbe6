import {
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type ConnectionOptions,
} from "vscode-languageserver";

/** The library sends the answers, so a request that is out of turn goes to it under this name. */
const REFUSED = "standard/refused";

/** Opens a connection that serves only between `initialize` and `shutdown`, as LSP 3.17 asks. */
export function connectInTurn(connect: (options: ConnectionOptions) => Connection): Connection {
  let phase: "new" | "running" | "shut down" = "new";

  function refusalOf(method: string): { code: number; text: string } | null {
    const { InvalidRequest, ServerNotInitialized } = ErrorCodes;
    if (phase === "shut down") return { code: InvalidRequest, text: "The server is shut down." };
    if (phase === "new" && method !== "initialize") {
      return { code: ServerNotInitialized, text: "The server is not initialized yet." };
    }
    if (phase === "running" && method === "initialize") {
      return { code: InvalidRequest, text: "The server is initialized already." };
    }
    return null;
  }

  const connection = connect({
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isRequest(message)) {
          const refusal = refusalOf(message.method);
          const refused = { ...message, method: REFUSED, params: refusal };
          if (refusal) return next(refused);
          phase = message.method === "shutdown" ? "shut down" : "running";
        } else if (Message.isNotification(message)) {
          if (phase !== "running" && message.method !== "exit") return;
        }
        return next(message);
      },
    },
  });
  connection.onRequest(REFUSED, ({ code, text }) => new ResponseError(code, text));
  return connection;
}
