// Follows what changed files export, from name to name, to the classes that inherit from it. Names
// stand in for symbols, so two classes of one name count as one.
import ts from 'typescript';
import { cached } from '../support/cache';
import type { Imports } from './imports';
import {
  declaresName,
  isDeclarationName,
  isExported,
  isMemberOfOwnValue,
  isPropertyName,
  isPrototype,
} from './names';
import type { Script } from './script';
import { type Flow, followValue, heritageAround, Odds } from './value-flow';

/** The scripts with a descendant of anything that the changed ones export. */
export function scriptsWithDescendants(
  changed: Script[],
  scripts: Script[],
  imports: Imports,
): Set<Script> {
  const found = new Set<Script>();
  const pending: [script: Script, node: ts.Node, odds: Odds][] = [];

  /** Each node, exported name and module is followed again only with better odds. */
  const followed = new Map<ts.Node | string | Script, Odds>();
  const isNew = (key: ts.Node | string | Script, odds: Odds): boolean => {
    const before = followed.get(key);
    if (before !== undefined && before >= odds) return false;
    followed.set(key, odds);
    return true;
  };

  const flowIn = (script: Script): Flow => ({
    script,
    inherits: () => void found.add(script),
    toNode(node, odds) {
      if (isNew(node, odds)) pending.push([script, node, odds]);
    },
    toExport(name, odds) {
      if (!isNew(name, odds)) return;
      for (const user of scripts.filter((each) => each.mentions(name))) {
        const isShadowed = declaresName(user, name);
        const uses = user.identifiers(name).filter((use) => !isShadowed || isPropertyName(use));
        enter(user, uses, odds);
      }
    },
    toImporters(odds) {
      if (!isNew(script, odds)) return;
      for (const { script: user, specifier, isBare } of imports.of(script.file)) {
        if (isBare) continue;
        const uses = user.nodes.filter(
          (node) => ts.isStringLiteralLike(node) && node.text === specifier,
        );
        enter(user, uses, odds);
      }
    },
  });

  const enter = (script: Script, uses: ts.Node[], odds: Odds): void => {
    const flow = flowIn(script);
    for (const use of uses)
      flow.toNode(use, isMemberOfOwnValue(use, script) ? Odds.Unlikely : odds);
    // A mixin names the class that it is meant for only in a type, or in a comment.
    if (odds === Odds.Certain)
      for (const base of extendedParametersIn(script)) flow.toNode(base, Odds.Possible);
  };

  for (const script of changed) {
    const flow = flowIn(script);
    const hasPrototype = script.nodes.some(isPrototype);
    flow.toImporters(hasPrototype ? Odds.Certain : Odds.Possible);
    for (const node of script.nodes) {
      if (ts.isClassLike(node)) flow.toNode(node, Odds.Certain);
      else if (ts.isIdentifier(node) && isExportedValue(node, script)) {
        const isConstructor = script
          .identifiers(node.text)
          .some(({ parent }) => isPrototype(parent));
        flow.toExport(node.text, isConstructor ? Odds.Certain : Odds.Possible);
      }
    }
  }
  for (const [script, node, odds] of pending) followValue(node, odds, flowIn(script));
  return found;
}

const extendedParametersIn = cached((script: Script): ts.Node[] => {
  const names = new Set(script.nodes.filter(ts.isParameter).map(({ name }) => name.getText()));
  return [...names].flatMap((name) => script.identifiers(name)).filter(heritageAround);
});

function isExportedValue(name: ts.Identifier, script: Script): boolean {
  const isType = ts.isInterfaceDeclaration(name.parent) || ts.isTypeAliasDeclaration(name.parent);
  return !isType && name.text !== 'default' && isDeclarationName(name) && isExported(name, script);
}
