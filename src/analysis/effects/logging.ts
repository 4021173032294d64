import ts from 'typescript';
import * as ast from '../../ast';
import { wordsOf } from '../../util';

type LogLevel = 'debug' | 'info' | 'warning';

const LEVELS = new Map<string, LogLevel>([
  ['debug', 'debug'],
  ['trace', 'debug'],
  ['verbose', 'debug'],
  ['log', 'info'],
  ['info', 'info'],
  ['warn', 'warning'],
  ['warning', 'warning'],
  ['error', 'warning'],
]);
const LOGGER_WORDS = new Set(['console', 'log', 'logger', 'logging']);

/** The level at which a call logs: `console.warn(…)`, `this.logger.debug(…)` or `debug(…)`. */
export function logLevelOf(node: ts.Node): LogLevel | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = ast.unwrap(node.expression);
  const name = ast.lastNameOf(callee) ?? '';
  if (name === 'emitWarning') return 'warning';
  const level = LEVELS.get(name);
  if (!level || !ast.isAccess(callee) || ast.isThis(callee.expression)) {
    return name === 'error' ? undefined : level;
  }
  const holder = wordsOf(ast.lastNameOf(callee.expression) ?? '');
  return holder.some((word) => LOGGER_WORDS.has(word)) ? level : undefined;
}

/** A call of `debug`, `warn` or the like on any object, which need not be a logger. */
export function mayLog(node: ts.Expression): boolean {
  return ts.isCallExpression(node) && LEVELS.has(ast.lastNameOf(node.expression) ?? '');
}
