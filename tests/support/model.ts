import { codebaseOf } from '../../src/classes/symbols/codebase';
import { classOf } from '../../src/classes/hierarchy/scopes';
import { readSettings } from '../../src/program/settings/read-settings';
import { classesIn } from '../../src/ast/syntax/classes';
import { subclassesIn } from '../../src/classes/hierarchy/subclasses';
import { compile, dedent, NOWHERE } from './project';

/** The model of the class called `Leaf` in some code. */
export function leafOf(
  code,
  { file = 'case.ts', files = {}, folder = NOWHERE, settings, ...setup } = {},
) {
  const program = compile({ ...files, [file]: dedent(code) }, { folder, ...setup });
  const source = program.getSourceFile(`${folder}/${file}`);
  const codebase = codebaseOf(program, readSettings(settings));
  return [...classesIn(source), ...subclassesIn(source)]
    .map((node) => classOf(node, codebase))
    .find(({ name }) => name === 'Leaf');
}
