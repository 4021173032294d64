import { expect, it } from 'vitest';
import { lint } from '../../support/lint';
import { folderWith } from '../../support/project';

const CODE = `
  class Shape {
    width = 0;
    get size() { return this.width; }
    set size(value) { this.width = value; }
  }
  class Disc extends Shape {
    get size() { return 2 * this.width; }
  }
  const shape: Shape = new Disc();
  shape.size = 1;`;

it.each([
  ['5.9.3', 0],
  ['6.0.3', 1],
])('without a target, TypeScript %s gets %i suggestions that use super.size', (version, count) => {
  const folder = folderWith({ 'node_modules/typescript/package.json': { version } });
  const compilerOptions = { target: undefined, module: 'commonjs' };
  const [report] = lint(CODE, { rule: 'no-shadowed-member', folder, compilerOptions });
  expect(report.messageId).toBe('lostSetter');
  expect(report.suggestions ?? []).toHaveLength(count);
});
