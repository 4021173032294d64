import { describe, expect, it } from 'vitest';
import { lint, summarize } from '../../support/lint';

const files = {
  'node_modules/phaser/index.d.ts': 'export declare class Sprite { preUpdate(): void; }',
  'node_modules/sequelize/index.d.ts': 'export declare class Model {}',
  'node_modules/@types/node/index.d.ts':
    "declare module 'node:stream' { export class Readable { destroy(): void; } }",
};

describe.each([
  [
    'phaser',
    'require-super-init',
    "import { Sprite } from 'phaser'; class A extends Sprite { preUpdate() { console.log(1); } }",
  ],
  [
    'phaser',
    'no-broken-mixin-chain',
    "import { Sprite } from 'phaser'; const M = (P) => class extends P { preUpdate() { console.log(1); } }; class A extends M(Sprite) {}",
  ],
  [
    'sequelize',
    'no-shadowed-member',
    "import { Model } from 'sequelize'; class A extends Model { name; }",
  ],
  [
    'node',
    'no-override-final',
    '/// <reference types="node" />\nimport { Readable } from \'node:stream\'; class A extends Readable { destroy() { console.log(1); } }',
  ],
])('the %s preset in %s', (preset, rule, code) => {
  const reports = (setup) => summarize(lint(code, { file: 'case.js', files, rule, ...setup }));
  const expected = [expect.stringContaining(rule)];

  it('binds by default', () => {
    expect(reports({})).toEqual(expected);
  });

  it('is silent where only another is listed', () => {
    expect(reports({ settings: { presets: ['lit'] } })).toEqual([]);
  });

  it('binds once it is listed', () => {
    expect(reports({ settings: { presets: [preset] } })).toEqual(expected);
  });
});
