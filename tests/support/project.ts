import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import ts from 'typescript';
import { onTestFinished } from 'vitest';

const COMPILER_OPTIONS = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  lib: ['es2022'],
  jsx: 'preserve',
  types: [],
  strict: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
};
const GLOBALS = 'declare const console: { log(...values: unknown[]): void };';

/** A folder that does not exist, for projects that need no file on disk. */
export const NOWHERE = path.join(os.tmpdir(), 'inheritance-in-memory').replaceAll('\\', '/');

export function dedent(text) {
  if (!text.startsWith('\n')) return text;
  const [indent] = /^ */.exec(text.slice(1));
  return text.replaceAll(`\n${indent}`, '\n').slice(1).trimEnd();
}

export function makeFolder(prefix = 'inheritance-') {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), prefix))).replaceAll('\\', '/');
}

export function removeFolder(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === 'string' ? dedent(content) : JSON.stringify(content));
  }
}

/** A folder with these files, which lasts as long as the current test. */
export function folderWith(files) {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, files);
  return folder;
}

const libFiles = new Map();
/** Finding the `lib` files again would take most of a small test's time. */
const lastPrograms = new Map();

/** A program of `files`, which are held in memory and lie over whatever `folder` has on disk. */
export function compile(files, { folder = NOWHERE, compilerOptions = {} } = {}) {
  const json = { ...COMPILER_OPTIONS, ...compilerOptions };
  const { options } = ts.convertCompilerOptionsFromJson(json, folder);
  const globals =
    json.lib.includes('dom') || json.types.length > 0 ? {} : { 'globals.d.ts': GLOBALS };
  const texts = new Map(
    Object.entries({ ...globals, ...files }).map(([name, text]) => [`${folder}/${name}`, text]),
  );
  const host = ts.createCompilerHost(options, true);
  const { directoryExists, fileExists, getSourceFile, readFile } = host;
  const libFolder = host.getDefaultLibLocation();
  Object.assign(host, {
    getCurrentDirectory: () => folder,
    directoryExists: (name) =>
      [...texts.keys()].some((file) => file.startsWith(`${name}/`)) || directoryExists(name),
    fileExists: (name) => texts.has(name) || fileExists(name),
    readFile: (name) => texts.get(name) ?? readFile(name),
    getSourceFile(name, ...rest) {
      if (!name.startsWith(libFolder)) return getSourceFile(name, ...rest);
      if (!libFiles.has(name)) libFiles.set(name, getSourceFile(name, ...rest));
      return libFiles.get(name);
    },
  });
  const roots = [...texts.keys()];
  if (folder !== NOWHERE || Object.keys(files).length > 1)
    return ts.createProgram(roots, options, host);
  const key = JSON.stringify([roots, json]);
  lastPrograms.set(key, ts.createProgram(roots, options, host, lastPrograms.get(key)));
  return lastPrograms.get(key);
}

export function compilerErrors(program, file) {
  const source = program.getSourceFile(file);
  return [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ].map(({ code }) => code);
}

/** The errors of `after` that `before` does not have. */
export function addedErrors(before, after) {
  const known = [...before];
  return after.filter((code) => !known.includes(code) || !known.splice(known.indexOf(code), 1));
}

/** Compiles the text that it is given afresh, so that fixed code is linted with its own types. */
export const compilingParser = {
  meta: { name: 'compiling-parser' },
  parseForESLint(code, { fixture: { file, files, ...setup }, ...options }) {
    const program = compile({ ...files, [file]: code }, setup);
    return parser.parseForESLint(code, {
      ...options,
      programs: [program],
      tsconfigRootDir: os.tmpdir(),
    });
  },
};
