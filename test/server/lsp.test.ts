import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import {
  type CodeAction,
  type CodeLens,
  createProtocolConnection,
  type Diagnostic,
  ErrorCodes,
} from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { MONOREPO } from '../scope/support.ts';
import { writeProject } from '../support/temp-project.ts';
import { BUILT_COMMAND, PATIENTLY, SHOP } from './support.ts';

async function startEditor(files: Record<string, string>, folder = '') {
  const root = writeProject(files);
  const child = spawn(process.execPath, [BUILT_COMMAND, 'lsp', '--stdio', '--no-cache']);
  onTestFinished(() => void child.kill());
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const published = new Map<string, Diagnostic[]>();
  const messages: string[] = [];
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }) => void published.set(uri, diagnostics),
  );
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.listen();
  const uriOf = (path: string): string => pathToFileURL(join(root, path)).href;
  const capabilities = { workspace: { workspaceEdit: { resourceOperations: ['delete'] } } };
  await connection.sendRequest('initialize', { processId: null, rootUri: uriOf(folder), capabilities });
  await connection.sendNotification('initialized', {});
  const notify = (method: string, path: string, document = {}, more = {}) =>
    connection.sendNotification(`textDocument/${method}`, { textDocument: { uri: uriOf(path), ...document }, ...more });
  const ask = <Answer>(method: string, path: string, more = {}) =>
    connection.sendRequest<Answer>(`textDocument/${method}`, { textDocument: { uri: uriOf(path) }, ...more });
  const diagnostics = (path: string): Diagnostic[] => published.get(uriOf(path)) ?? [];
  const actionsOn = (path: string, line: number) =>
    ask<CodeAction[]>('codeAction', path, {
      range: { start: { line, character: 0 }, end: { line, character: 0 } },
      context: { diagnostics: [] },
    });
  const expectCodes = (path: string, codes: string[]) =>
    expect.poll(() => diagnostics(path).map(({ code }) => code), PATIENTLY).toEqual(codes);
  return { root, child, connection, messages, uriOf, notify, ask, diagnostics, actionsOn, expectCodes };
}

const opened = (text: string) => ({ languageId: 'typescript', version: 1, text });

test('a folder inside a project is judged with all of it, and only its own files are marked', async () => {
  const { notify, diagnostics, expectCodes } = await startEditor(MONOREPO, 'packages/a');
  await expectCodes('packages/a/src/util.ts', ['unused-export']);
  await notify('didOpen', 'packages/b/src/index.ts', opened(''));
  await expectCodes('packages/a/src/util.ts', ['unused-export', 'unused-export']);
  expect(diagnostics('packages/b/src/own.ts')).toEqual([]);
});

test('fades dead code, links clones, and answers with lenses, reasons and fixes', async () => {
  const { uriOf, ask, diagnostics, actionsOn, expectCodes } = await startEditor({
    ...SHOP,
    'src/old.ts': 'export const old = 1;',
  });
  await expectCodes('src/trees.ts', ['unused-export']);
  expect(diagnostics('src/trees.ts')).toMatchObject([{ tags: [1], range: { start: { line: 1, character: 22 } } }]);
  await expectCodes('src/invoice.ts', ['code-duplication']);
  expect(diagnostics('src/invoice.ts')[0].relatedInformation).toMatchObject([
    { location: { uri: uriOf('src/cart.ts') } },
  ]);

  const titles = async (path: string) => (await ask<CodeLens[]>('codeLens', path)).map(({ command }) => command?.title);
  expect(await titles('src/trees.ts')).toEqual(['1 user', '0 users']);
  expect(await titles('src/cart.ts')).toEqual(['1 user', '1 other copy']);

  const hover = async (line: number, character: number) =>
    JSON.stringify(await ask('hover', 'src/trees.ts', { position: { line, character } }));
  expect(await hover(1, 23)).toContain('No other file imports it');
  expect(await hover(0, 14)).toMatch(/used by code that ships.*src\/index\.ts/);
  expect(await hover(0, 0)).toBe('null');

  const document = TextDocument.create('', '', 1, SHOP['src/trees.ts']);
  const results = (await actionsOn('src/trees.ts', 1)).map(({ edit }) =>
    TextDocument.applyEdits(document, edit!.changes![uriOf('src/trees.ts')]),
  );
  expect(results).toEqual([
    expect.not.stringContaining('elm'),
    expect.stringContaining('1;\n// coppice-ignore-next-line unused-export\n/*'),
    expect.stringMatching(/^\/\/ coppice-ignore-file unused-export\n/),
  ]);
  expect((await actionsOn('src/old.ts', 0))[0].edit).toEqual({
    documentChanges: [{ kind: 'delete', uri: uriOf('src/old.ts') }],
  });
});

test('follows buffers in mid-edit, the disk and the config', async () => {
  const { root, messages, notify, expectCodes } = await startEditor(SHOP);
  await expectCodes('src/trees.ts', ['unused-export']);
  await notify('didOpen', 'src/index.ts', opened(SHOP['src/index.ts']));
  const type = (version: number, character: number, text: string) => {
    const position = { line: 4, character };
    return notify(
      'didChange',
      'src/index.ts',
      { version },
      { contentChanges: [{ range: { start: position, end: position }, text }] },
    );
  };
  const half = "import { elm } from './trees'; console.log(";
  await type(2, 0, half);
  await expectCodes('src/index.ts', ['syntax-error']);
  await type(3, half.length, 'elm);');
  await expectCodes('src/index.ts', []);
  await expectCodes('src/trees.ts', []);
  await notify('didClose', 'src/index.ts');
  await expectCodes('src/trees.ts', ['unused-export']);

  writeFileSync(join(root, 'src/new.ts'), 'export const fresh = 1;');
  await expectCodes('src/new.ts', ['unused-file']);
  rmSync(join(root, 'src/new.ts'));
  await expectCodes('src/new.ts', []);
  writeFileSync(join(root, '.coppicerc.json'), '{');
  await expect.poll(() => messages.join(), PATIENTLY).toContain('.coppicerc.json');
  writeFileSync(join(root, '.coppicerc.json'), '{}');
  await expectCodes('src/trees.ts', ['unused-export']);
});

test('rejects bad requests, goes on serving, and ends as the protocol says', async () => {
  const { child, connection, ask } = await startEditor(SHOP);
  const position = { line: 900, character: 900 };
  await expect(connection.sendRequest('no/such', {})).rejects.toMatchObject({ code: ErrorCodes.MethodNotFound });
  await expect(ask('hover', 'src/trees.ts')).rejects.toMatchObject({ code: ErrorCodes.InvalidParams });
  await expect(connection.sendRequest('textDocument/codeLens', {})).rejects.toMatchObject({
    code: ErrorCodes.InvalidParams,
  });
  expect(
    await connection.sendRequest('textDocument/hover', { textDocument: { uri: 'untitled:1' }, position }),
  ).toBeNull();
  expect(await ask('hover', 'src/trees.ts', { position })).toBeNull();
  expect(await ask('codeLens', 'src/missing.ts')).toEqual([]);
  expect(await ask('codeLens', 'src/trees.ts')).toHaveLength(2);
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
