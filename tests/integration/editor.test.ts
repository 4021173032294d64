import { spawn } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { writeFiles } from '../support/project';
import {
  FIXABLE,
  HOME,
  projectIn,
  read,
  UNFIXABLE,
  UNTYPED_CONFIG,
  WIDGET,
} from './support/installs';

const SERVER = path.join(
  HOME,
  'eslint-10/node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server',
);

/** A minimal editor on the real ESLint language server. It never saves. */
async function openEditor(folder) {
  const server = spawn(process.execPath, [SERVER, '--stdio'], { cwd: folder });
  const connection = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });
  const workspaceFolder = { uri: pathToFileURL(folder).href, name: 'app' };
  const settings = {
    validate: 'on',
    run: 'onType',
    nodePath: null,
    workspaceFolder,
    workingDirectory: { mode: 'auto' },
    experimental: { useFlatConfig: false },
    problems: {},
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
    codeActionOnSave: { mode: 'all' },
  };
  const documents = new Map();
  let onEdited;
  const documentOf = (file) => ({ uri: pathToFileURL(path.join(folder, file)).href });
  const change = (uri, text) => {
    const version = documents.get(uri).version + 1;
    documents.set(uri, { version, text });
    return connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ text }],
    });
  };
  connection.onRequest('workspace/configuration', ({ items }) => items.map(() => settings));
  connection.onRequest('workspace/applyEdit', async ({ edit }) => {
    for (const {
      textDocument: { uri },
      edits: [{ range, newText }],
    } of edit.documentChanges) {
      const { text } = documents.get(uri);
      const offsetOf = ({ line, character }) =>
        text.split('\n', line).reduce((sum, each) => sum + each.length + 1, character);
      await change(
        uri,
        text.slice(0, offsetOf(range.start)) + newText + text.slice(offsetOf(range.end)),
      );
    }
    onEdited();
    return { applied: true };
  });
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: {
      workspace: { configuration: true, applyEdit: true },
      textDocument: { diagnostic: {} },
    },
  });
  await connection.sendNotification('initialized', {});

  const diagnose = async (file) =>
    (await connection.sendRequest('textDocument/diagnostic', { textDocument: documentOf(file) }))
      .items;
  return {
    diagnose,
    textOf: (file) => documents.get(documentOf(file).uri).text,
    type: (file, text) => change(documentOf(file).uri, text),
    async open(file) {
      const textDocument = {
        ...documentOf(file),
        languageId: 'typescript',
        version: 1,
        text: read(folder, file),
      };
      documents.set(textDocument.uri, textDocument);
      await connection.sendNotification('textDocument/didOpen', { textDocument });
      return diagnose(file);
    },
    async apply(file, diagnostic, title) {
      const actions = await connection.sendRequest('textDocument/codeAction', {
        textDocument: documentOf(file),
        range: diagnostic.range,
        context: { diagnostics: [diagnostic] },
      });
      const edited = new Promise((resolve) => (onEdited = resolve));
      await connection.sendRequest(
        'workspace/executeCommand',
        actions.find((action) => action.title.startsWith(title)).command,
      );
      await edited;
      return diagnose(file);
    },
  };
}

describe.each(['eslint-9', 'eslint-10'])('the language server, with %s', (environment) => {
  const start = () =>
    openEditor(projectIn(environment, { 'src/panel.ts': FIXABLE, 'src/badge.ts': UNFIXABLE }));

  it('underlines the name only, and applies the quick fix', async () => {
    const editor = await start();
    const diagnostics = await editor.open('src/panel.ts');
    expect(diagnostics).toMatchObject([
      {
        code: 'inheritance/require-super-init',
        range: { start: { line: 3, character: 2 }, end: { line: 3, character: 9 } },
      },
    ]);
    expect(await editor.apply('src/panel.ts', diagnostics[0], 'Fix this')).toEqual([]);
    expect(editor.textOf('src/panel.ts')).toContain('super.dispose();');
  });

  it('applies a suggestion', async () => {
    const editor = await start();
    const [diagnostic] = await editor.open('src/badge.ts');
    expect(await editor.apply('src/badge.ts', diagnostic, 'Remove the override')).toEqual([]);
    expect(editor.textOf('src/badge.ts')).not.toContain('id()');
  });

  it('follows an unsaved edit of the base class', async () => {
    const editor = await start();
    expect(await editor.open('src/badge.ts')).toHaveLength(1);
    await editor.open('src/widget.ts');
    const saved = editor.textOf('src/widget.ts');
    for (const [text, count] of [
      [saved.replace('@final', ''), 0],
      [saved, 1],
    ]) {
      await editor.type('src/widget.ts', text);
      await editor.diagnose('src/widget.ts');
      expect(await editor.diagnose('src/badge.ts')).toHaveLength(count);
    }
  });
});

it('without typed linting, follows unsaved edits of a file and saved ones of its base', async () => {
  const files = { 'eslint.config.mjs': UNTYPED_CONFIG, 'src/badge.ts': UNFIXABLE };
  const folder = projectIn('eslint-10', files);
  const editor = await openEditor(folder);
  expect(await editor.open('src/badge.ts')).toHaveLength(1);
  const saved = editor.textOf('src/badge.ts');
  await editor.type('src/badge.ts', saved.replace('id()', 'label()'));
  expect(await editor.diagnose('src/badge.ts')).toEqual([]);
  await editor.type('src/badge.ts', saved);
  expect(await editor.diagnose('src/badge.ts')).toHaveLength(1);
  writeFiles(folder, { 'src/widget.ts': WIDGET.replace('@final', '') });
  expect(await editor.diagnose('src/badge.ts')).toEqual([]);
});
