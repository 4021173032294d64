import { describe, expect, it } from 'vitest';
import { scriptOfComponent } from '../../../src/program/projects/components';
import { programOfScript } from '../../support/processes';
import { BASE, FINAL, OPTIONS, subclassOf, untypedProject } from '../../support/untyped';

describe('the script of a component', () => {
  it.each([
    ['a.vue', '<p>x</p>\n<script>one</script>', 'js', 'one'],
    ['a.vue', '<!-- <script>no</script> -->\n<script lang="tsx">one</script>', 'tsx', 'one'],
    ['a.vue', '<script setup generic="T extends A<B>" lang=\'ts\'>one</script>', 'ts', 'one'],
    ['a.vue', '<script src="./b.js" />\n<script>one</script>', 'js', 'one'],
    ['a.svelte', '<script module>one</script>\r\n{x}<script>two</script>', 'js', 'one; two'],
    ['a.svelte', '<script type="application/ld+json">{}</script>', 'js', ''],
    ['a.astro', '---\none\n---\n<p>---</p>', 'ts', 'one'],
    ['a.gts', 'one = <template>"</template>; two', 'ts', 'one = 0 ; two'],
    [
      'a.gjs',
      "class { // <template>\n<template>it's</template> two }",
      'js',
      'class { // <template> ; two }',
    ],
  ])('%s: %j', (file, text, ending, code) => {
    const script = scriptOfComponent(file, text);
    expect(script.fileName).toBe(`${file}.${ending}`);
    expect(script.text.replace('export {};', '').replace(/\s+/g, ' ').trim()).toBe(code);
    for (const word of ['one', 'two']) expect(script.text.indexOf(word)).toBe(text.indexOf(word));
  });
});

it('a base may be in a component', () => {
  const { lint } = untypedProject({
    'tsconfig.json': { compilerOptions: OPTIONS },
    'Base.vue': `<template><p /></template><script lang="ts">${BASE}</script>`,
    'leaf.ts': subclassOf('./Base.vue'),
  });
  expect(lint('leaf.ts')).toEqual(FINAL);
});

describe.each(['ts', 'js'])('a component beside a real `X.svelte.%s`', (ending) => {
  const FILES = {
    'tsconfig.json': { compilerOptions: { ...OPTIONS, allowJs: true } },
    [`X.svelte.${ending}`]: BASE,
  };

  it('can import that file', () => {
    const text = `<script lang="ts">${subclassOf('./X.svelte.js')}</script>`;
    const { folder } = untypedProject({ ...FILES, 'X.svelte': text });
    const script = scriptOfComponent(`${folder}/X.svelte`, text);
    const program = programOfScript(script);
    const [, leaf] = program.getSourceFile(script.fileName).statements;
    const [base] = program.getTypeChecker().getTypeAtLocation(leaf).getBaseTypes();
    expect(base.symbol.valueDeclaration.getSourceFile().fileName).toBe(
      `${folder}/X.svelte.${ending}`,
    );
  });

  it('is told apart from it in imports', () => {
    const { lint } = untypedProject({
      ...FILES,
      'X.svelte': `<script module lang="ts">/** @final */ export class Base {}</script>`,
      'a.ts': subclassOf('./X.svelte'),
      'b.ts': subclassOf('./X.svelte.js'),
    });
    expect([lint('a.ts'), lint('b.ts')]).toEqual([['2 no-override-final'], FINAL]);
  });
});
