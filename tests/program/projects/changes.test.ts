import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { dedent } from '../../support/project';
import { programOfScript } from '../../support/processes';
import { BASE, FINAL, OPTIONS, subclassOf, untypedProject } from '../../support/untyped';

const OPEN_BASE = BASE.replace('@final', '');
const FILES = {
  'tsconfig.json': { compilerOptions: OPTIONS },
  'base.ts': BASE,
  'leaf.ts': subclassOf('./base'),
};

describe('the text that ESLint gives', () => {
  it('counts in place of the saved one', () => {
    const { lint } = untypedProject(FILES);
    expect(lint('leaf.ts', FILES['leaf.ts'].replace('id()', 'name()'))).toEqual([]);
    expect(lint('leaf.ts')).toEqual(FINAL);
  });

  it('leaves no trace for the next file', () => {
    const { lint } = untypedProject(FILES);
    lint('base.ts', OPEN_BASE);
    expect(lint('leaf.ts')).toEqual(FINAL);
    expect(lint('leaf.ts', `${FILES['leaf.ts']} // edited`)).toEqual(FINAL);
  });

  it('is followed through each pass of --fix', () => {
    const { fix } = untypedProject({ 'tsconfig.json': { compilerOptions: OPTIONS } });
    const classes = (call) => `
      export class A {
        /** @callSuper last */
        close() {}
      }
      export class B extends A {
        open = true;
        close() {
          this.open = false;${call}
        }
      }`;
    expect(fix('a.ts', classes(''))).toBe(dedent(classes('\n          super.close();')));
  });
});

describe('a change on disk is noticed:', () => {
  it.each([
    ['an edit of the base', { 'base.ts': OPEN_BASE }, { 'base.ts': BASE }],
    ['a new file', { 'leaf.ts': subclassOf('./later') }, { 'later.ts': BASE }],
    [
      'a newly installed package',
      { 'leaf.ts': subclassOf('kit') },
      { 'node_modules/kit/index.ts': BASE },
    ],
    [
      'an edit of the tsconfig',
      { 'leaf.ts': subclassOf('@base') },
      { 'tsconfig.json': { compilerOptions: { ...OPTIONS, paths: { '@base': ['./base.ts'] } } } },
    ],
  ])('%s', (_, before, change) => {
    const { lint, write } = untypedProject({ ...FILES, ...before });
    expect(lint('leaf.ts')).toEqual([]);
    write(change);
    expect(lint('leaf.ts')).toEqual(FINAL);
  });

  it('a deleted base', () => {
    const { folder, lint } = untypedProject(FILES);
    expect(lint('leaf.ts')).toEqual(FINAL);
    fs.rmSync(`${folder}/base.ts`);
    expect(lint('leaf.ts')).toEqual([]);
  });
});

it('opens a project once, and parses only what an edit changed', () => {
  const { folder } = untypedProject(FILES);
  const programOf = (file, text = dedent(FILES[file])) =>
    programOfScript({ fileName: `${folder}/${file}`, text });
  const saved = programOf('leaf.ts');
  expect(programOf('base.ts') === saved).toBe(true);
  const parsedAgain = programOf('leaf.ts', 'export {};')
    .getSourceFiles()
    .filter((source) => !saved.getSourceFiles().includes(source));
  expect(parsedAgain.map(({ fileName }) => fileName)).toEqual([`${folder}/leaf.ts`]);
});
