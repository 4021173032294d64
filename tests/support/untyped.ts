import fs from 'node:fs';
import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { configs, summarize } from './lint';
import { dedent, folderWith, writeFiles } from './project';

/** Small, so that a project opens quickly. */
export const OPTIONS = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  lib: ['es2022'],
  types: [],
};

/** A folder that is linted without typed linting: JavaScript by espree, the rest with no project. */
export function untypedProject(files, ...more) {
  const folder = folderWith({ 'package.json': { name: 'app' }, ...files });
  const linter = new Linter({ cwd: folder, configType: 'flat' });
  const config = [
    { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { tsconfigRootDir: folder } } },
    configs.recommended,
    // Its reports on bare fields show which compiler options were read.
    { rules: { 'inheritance/no-shadowed-member': ['error', { reportHazards: true }] } },
    ...more,
  ];
  const argumentsFor = (file, text) => [
    text === undefined ? fs.readFileSync(`${folder}/${file}`, 'utf8') : dedent(text),
    config,
    `${folder}/${file}`,
  ];
  return {
    folder,
    write: (changed) => writeFiles(folder, changed),
    messages: (file, text) => linter.verify(...argumentsFor(file, text)),
    lint: (file, text) => summarize(linter.verify(...argumentsFor(file, text))),
    fix: (file, text) => linter.verifyAndFix(...argumentsFor(file, text)).output,
  };
}

export const BASE = `
  export class Base {
    /** @final */
    id() {
      return 1;
    }
  }`;

/** Gets `FINAL` if the base is found. */
export function subclassOf(specifier) {
  return `
    import { Base } from '${specifier}';
    export class Leaf extends Base {
      id() {
        return 2;
      }
    }`;
}

export const FINAL = ['3 no-override-final'];
