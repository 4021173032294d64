import path from 'node:path';
import type ts from 'typescript';
import { stringsIn } from '../../util';
import { currentDisk } from '../files/disk';
import { describedPackageName, type Package, packageOfFile } from './packages';
import { conditionsOf, resolveInPackage, resolveScript } from './resolve';

const TYPINGS = /\.d\.([cm]?)ts$/;

/** A module of typings, and the script that it describes. */
interface TypingsAndScript {
  typings: string;
  script: string;
}

/** The scripts in which a class of some typings may be found, the cheapest to read first. */
export function* scriptsForTypings(
  typings: string,
  program: ts.Program,
): Generator<TypingsAndScript> {
  const described = packageOfFile(typings, program);
  const beside = scriptBesideTypings(typings);
  if (beside !== undefined && !(described && runsAnotherBuild(described, beside, program))) {
    yield { typings, script: beside };
  }
  const shipping = described && shippingPackageOf(described, program);
  if (!described || !shipping) return;
  // Ember compiles a classic addon from its `addon` folder, whatever its `main` says.
  if ('ember-addon' in shipping.manifest && !shipping.manifest.exports) return;

  const entryFor = (subpath: string): TypingsAndScript[] => {
    const types = resolveInPackage(described, subpath, 'typings', program);
    const script = types && resolveInPackage(shipping, subpath, 'script', program);
    return types && script ? [{ typings: types, script }] : [];
  };
  const main = entryFor('.');
  // Separate folders for typings and output mostly mirror each other.
  const mirrors = [
    ...main.map((entry) => [path.posix.dirname(entry.typings), path.posix.dirname(entry.script)]),
    [described.folder, shipping.folder],
  ];
  for (const [from = '', to = ''] of mirrors) {
    const isUnder = from !== to && typings.startsWith(`${from}/`);
    const script = isUnder ? scriptBesideTypings(to + typings.slice(from.length)) : undefined;
    if (script !== undefined && !main.some((entry) => entry.typings === typings))
      yield { typings, script };
  }
  yield* main;
  for (const subpath of subpathsOf(described, typings)) yield* entryFor(subpath);
}

/** Whether the project's export conditions pick another script in the place of this one. */
function runsAnotherBuild(owner: Package, script: string, program: ts.Program): boolean {
  if (!owner.manifest.exports || conditionsOf(program).length === 0) return false;
  return ['.', ...subpathsOf(owner, script)].some(
    (subpath) =>
      resolveInPackage(owner, subpath, 'script', program, []) === script &&
      resolveInPackage(owner, subpath, 'script', program) !== script,
  );
}

/** The script that has the same path as some typings. */
export function scriptBesideTypings(typings: string): string | undefined {
  const format = TYPINGS.exec(typings)?.[1];
  const endings = format ? [`.${format}js`, '.js'] : ['.js', '.mjs', '.cjs'];
  return format === undefined
    ? undefined
    : endings.map((ending) => typings.replace(TYPINGS, ending)).find(currentDisk().fileExists);
}

/** The package itself, or the one that an `@types` package describes, if it has one version. */
function shippingPackageOf(described: Package, program: ts.Program): Package | undefined {
  const name = describedPackageName(described.name);
  if (name === described.name) return described;
  const importers = [`${described.folder}/index.js`, ...program.getRootFileNames().slice(0, 1)];
  const [found, ...others] = importers
    .flatMap((from) => resolveScript(name, from, program) ?? [])
    .flatMap((script) => packageOfFile(script, program) ?? []);
  return others.every(({ folder }) => folder === found?.folder) ? found : undefined;
}

/** The subpaths of an `exports` map. A pattern is filled in so that it leads to the file. */
function subpathsOf({ manifest, folder }: Package, fileName: string): string[] {
  const relative = `.${fileName.slice(folder.length)}`;
  const entries = Object.entries(manifest.exports ?? {}).filter(([key]) => key.startsWith('./'));
  return entries.flatMap(([subpath, target]) => {
    if (!subpath.includes('*')) return subpath;
    return stringsIn(target).flatMap((pattern) => {
      const [start = '', end = ''] = pattern.split('*');
      const fits = pattern.includes('*') && relative.startsWith(start) && relative.endsWith(end);
      const middle = relative.slice(start.length, relative.length - end.length);
      return fits ? subpath.split('*').join(middle) : [];
    });
  });
}
