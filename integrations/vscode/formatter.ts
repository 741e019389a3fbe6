import {
  languages,
  type CancellationToken,
  type Disposable,
  type FormattingOptions,
  type Range,
  type TextDocument,
  type TextEdit,
} from "vscode";
import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
} from "vscode-languageclient/node";
import { DOCUMENTS } from "./names.js";
import type { Servers } from "./servers.js";

/** One formatter, which passes each document on to its own server. */
export function registerFormatter(servers: Servers): Disposable[] {
  async function format(
    document: TextDocument,
    range: Range | null,
    { tabSize, insertSpaces }: FormattingOptions,
    token: CancellationToken,
  ): Promise<TextEdit[] | undefined> {
    const { client } = await servers.of(document.uri);
    const toServer = client.code2ProtocolConverter;
    const params = {
      textDocument: toServer.asTextDocumentIdentifier(document),
      options: { tabSize, insertSpaces },
    };
    const edits = await (range
      ? client.sendRequest(
          DocumentRangeFormattingRequest.type,
          { ...params, range: toServer.asRange(range) },
          token,
        )
      : client.sendRequest(DocumentFormattingRequest.type, params, token));
    return client.protocol2CodeConverter.asTextEdits(edits, token);
  }

  return [
    languages.registerDocumentFormattingEditProvider(DOCUMENTS, {
      provideDocumentFormattingEdits: (document, options, token) =>
        format(document, null, options, token),
    }),
    languages.registerDocumentRangeFormattingEditProvider(DOCUMENTS, {
      provideDocumentRangeFormattingEdits: format,
    }),
  ];
}
