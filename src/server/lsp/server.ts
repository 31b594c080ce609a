import { existsSync } from 'node:fs';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  createConnection,
  ErrorCodes,
  type InitializeParams,
  Location,
  Position,
  Range,
  ResponseError,
  type ServerCapabilities,
  TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import type { AnalysisResult } from '../../analysis/request.ts';
import { CONFIG_PROBE } from '../../config/load/find-config.ts';
import { describeFailure } from '../../findings/diagnostic.ts';
import { VERSION } from '../../output/version.ts';
import { baseFolderOf, locate } from '../../project/locate.ts';
import type { SessionOptions } from '../../session/session.ts';
import { CodeActions } from './code-actions.ts';
import { codeLensesOf, SHOW_PLACES } from './code-lenses.ts';
import { ExportUsers } from './export-users.ts';
import { filePathOf, Folder } from './folder.ts';
import { hoverAt } from './hover.ts';
import { Publisher } from './publisher.ts';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  codeLensProvider: {},
  hoverProvider: true,
  executeCommandProvider: { commands: [SHOW_PLACES] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

type Answer<Value> = (folder: Folder, result: AnalysisResult, path: string) => Value;

function requireValid(isValid: boolean, what: string): void {
  if (!isValid) throw new ResponseError(ErrorCodes.InvalidParams, `The request needs ${what}.`);
}

class LanguageServer {
  private readonly connection: Connection;
  private readonly options: SessionOptions;
  private readonly client: ClientCapabilities;
  private readonly documents: TextDocuments<TextDocument>;
  private readonly publishers = new Map<Folder, Publisher>();

  constructor(
    connection: Connection,
    documents: TextDocuments<TextDocument>,
    options: SessionOptions,
    client: ClientCapabilities,
  ) {
    this.connection = connection;
    this.documents = documents;
    this.options = options;
    this.client = client;
    documents.onDidChangeContent(({ document }) => this.setText(document.uri, document.getText()));
    documents.onDidClose(({ document }) => this.setText(document.uri, undefined));
    connection.onShutdown(() => [...this.publishers.keys()].forEach(({ directory }) => this.close(directory)));
    this.answerRequests();
  }

  /** An editor's folder is a scope in the project around it. */
  open(directory: string | undefined): void {
    if (directory === undefined || !existsSync(directory)) return;
    const { root, scope, projectAbove } = locate([directory], directory, CONFIG_PROBE);
    this.serve(directory, { ...this.options, root, scope, projectAbove });
  }

  serve(directory: string, options: SessionOptions): void {
    this.close(directory);
    const folder = new Folder(directory, options);
    for (const document of this.documents.all()) folder.setText(document.uri, document.getText());
    const publisher = new Publisher(this.connection, folder, () => this.refreshLenses());
    this.publishers.set(folder, publisher);
    publisher.schedule();
  }

  close(directory: string | undefined): void {
    for (const [folder, publisher] of this.publishers) {
      if (folder.directory !== directory) continue;
      publisher.close();
      this.publishers.delete(folder);
    }
  }

  private setText(uri: string, text: string | undefined): void {
    for (const [folder, publisher] of this.publishers) {
      folder.setText(uri, text);
      publisher.schedule();
    }
  }

  /** An edit in one file changes the counts in another. */
  private refreshLenses(): void {
    if (!this.client.workspace?.codeLens?.refreshSupport) return;
    this.connection.sendRequest('workspace/codeLens/refresh').catch(() => {});
  }

  private answerRequests(): void {
    const { connection, client } = this;
    const actions = new CodeActions(client.workspace?.workspaceEdit?.resourceOperations?.includes('delete') ?? false);
    const users = new ExportUsers();
    connection.onHover((params) => {
      requireValid(Position.is(params?.position), 'a position');
      return this.answer(params, (folder, result, path) => hoverAt(folder, result, path, params.position));
    });
    connection.onCodeAction((params) => {
      requireValid(Range.is(params?.range), 'a range');
      if (params.context?.only?.includes(CodeActionKind.QuickFix) === false) return [];
      return this.answer(params, (folder, result, path) => actions.at(folder, result, path, params.range));
    });
    connection.onCodeLens((params) =>
      this.answer(params, (folder, result, path) => codeLensesOf(folder, result, path, users.in(result.context, path))),
    );
    connection.onExecuteCommand(async (params) => {
      requireValid(params?.command === SHOW_PLACES, `the command ${SHOW_PLACES}`);
      const first: unknown = params.arguments?.[2]?.[0];
      if (!Location.is(first) || !client.window?.showDocument?.support) return;
      await connection.window.showDocument({ uri: first.uri, selection: first.range, takeFocus: true });
    });
  }

  /** Answers from the innermost folder that holds the document, with every edit so far taken in. */
  private async answer<Value>(
    params: { textDocument: TextDocumentIdentifier },
    answer: Answer<Value>,
  ): Promise<Value | null> {
    requireValid(TextDocumentIdentifier.is(params?.textDocument), 'a text document');
    const { uri } = params.textDocument;
    const [folder] = [...this.publishers.keys()]
      .filter((each) => each.reportsOn(each.pathOf(uri)))
      .sort((one, other) => other.directory.length - one.directory.length);
    try {
      return folder ? await folder.session.read((result) => answer(folder, result, folder.pathOf(uri)!)) : null;
    } catch (error) {
      this.connection.console.error(describeFailure(error));
      return null;
    }
  }
}

function directoriesOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  const uris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : [rootUri ?? ''];
  return uris.flatMap((uri) => filePathOf(uri) ?? []);
}

/** Serves over stdio. It never returns: the connection ends the process, with the code that the protocol asks for. */
export function serveLsp(options: SessionOptions, isRootGiven: boolean): Promise<never> {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize((params) => {
    const client = params.capabilities ?? {};
    const server = new LanguageServer(connection, documents, options, client);
    const directories = isRootGiven ? [] : directoriesOf(params);
    connection.onInitialized(() => {
      for (const directory of directories) server.open(directory);
      if (directories.length === 0) server.serve(baseFolderOf(options), options);
      if (isRootGiven || !client.workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        for (const { uri } of removed) server.close(filePathOf(uri));
        for (const { uri } of added) server.open(filePathOf(uri));
      });
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: 'coppice', version: VERSION } };
  });
  documents.listen(connection);
  connection.listen();
  return new Promise(() => {});
}
