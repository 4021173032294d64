// Questions about the paths through some code. All are answered from its control-flow graph.
import ts from 'typescript';
import * as ast from '../../ast';
import { cached } from '../../util';
import { type Block, type Branch, type Exit, flowGraphOf } from './graph';

/** What a caller knows about the paths beyond their syntax. */
interface Assumptions {
  /** Paths that take such a branch do not count. */
  ignores?: (branch: Branch) => boolean;
  neverReturns?: (call: ts.CallExpression) => boolean;
}

/** The ways in which code can exit before it has run any of `hits`. */
export function exitsWithout(
  code: ts.Node,
  hits: readonly ts.Node[],
  { ignores, neverReturns }: Assumptions = {},
): Set<Exit> {
  const isHit = new Set(hits);
  const exits = new Set<Exit>();
  const reached = new Set([flowGraphOf(code)]);
  for (const { nodes, next, onThrow, branch, exit } of reached) {
    if (exit) exits.add(exit);
    if (branch && ignores?.(branch)) continue;
    const last = nodes.find(
      (node) => isHit.has(node) || (ts.isCallExpression(node) && neverReturns?.(node)),
    );
    if (!last) for (const block of next) reached.add(block);
    else if (!isHit.has(last) && onThrow) reached.add(onThrow);
  }
  return exits;
}

/** Whether every run of some code gets to one of `hits`, unless it throws. */
export function alwaysRuns(
  code: ts.Node,
  hits: readonly ts.Node[],
  assumptions?: Assumptions,
): boolean {
  return [...exitsWithout(code, hits, assumptions)].every((exit) => exit === 'throw');
}

/** Whether some path runs `later` after `earlier`. For one node, that takes a loop. */
export function canFollow(code: ts.Node, earlier: ts.Node, later: ts.Node): boolean {
  const starts = blocksFrom([flowGraphOf(code)]).filter(({ nodes }) => nodes.includes(earlier));
  const following = blocksFrom(starts.flatMap(({ next }) => next));
  return (
    starts.some(({ nodes }) => nodes.lastIndexOf(later) > nodes.indexOf(earlier)) ||
    following.some(({ nodes }) => nodes.includes(later))
  );
}

function blocksFrom(starts: Block[], follows: (block: Block) => boolean = () => true): Block[] {
  const reached = new Set(starts);
  for (const from of reached) if (follows(from)) for (const block of from.next) reached.add(block);
  return [...reached];
}

/** The nodes that every run of some code evaluates, unless it throws, in the order of a run. */
export function certainNodesOf(code: ts.Node, { ignores }: Assumptions = {}): ts.Node[] {
  return nodesOnEveryPath(code, ({ branch, next }) => (branch && ignores?.(branch) ? [] : next));
}

/** Like `certainNodesOf`, up to the first `await`: what has always run when a call returns. */
export const immediateNodesOf = cached((code: ts.Node): ts.Node[] => {
  if (ast.hasBody(code.parent) && code.parent.asteriskToken) return [];
  const pause: Block = { nodes: [], next: [], exit: 'return' };
  return nodesOnEveryPath(code, (block) => (block.pauses ? [pause] : block.next));
});

/** The nodes that some run evaluates by the time that a call returns. */
export function immediateNodesOnAnyPath(code: ts.Node, { ignores }: Assumptions): ts.Node[] {
  if (ast.hasBody(code.parent) && code.parent.asteriskToken) return [];
  const follows = ({ branch, pauses }: Block): boolean => !pauses && !(branch && ignores?.(branch));
  const nodes = new Set(blocksFrom([flowGraphOf(code)], follows).flatMap((block) => block.nodes));
  return [...nodes].sort((one, other) => one.end - other.end);
}

/** Walks one path to an exit, and keeps the blocks on it that no other path bypasses. */
function nodesOnEveryPath(code: ts.Node, nextOf: (block: Block) => Block[]): ts.Node[] {
  const path = pathToExit(flowGraphOf(code), nextOf);
  const counts = ({ exit }: Block): boolean =>
    !!exit && (exit !== 'throw' || path.at(-1)?.exit === exit);
  // The copies of a `finally` block count as one.
  const positions = new Map(path.map((block, index) => [block.nodes[0] ?? block, index]));
  const arrivals = path.map((block) => new Set([block]));
  const seen = new Set<Block>();
  let furthest = 0;
  return path.flatMap(({ nodes }, index) => {
    const isCertain = furthest <= index;
    const pending = arrivals[index] ?? new Set<Block>();
    for (const from of pending) {
      for (const block of nextOf(from).filter((each) => !seen.has(each))) {
        const position = counts(block)
          ? path.length
          : (positions.get(block.nodes[0] ?? block) ?? 0);
        seen.add(block);
        furthest = Math.max(furthest, position);
        (position > index ? arrivals[position] : pending)?.add(block);
      }
    }
    return isCertain ? nodes : [];
  });
}

/** A path that returns, or one that throws where none does. */
function pathToExit(start: Block, nextOf: (block: Block) => Block[]): Block[] {
  const cameFrom = new Map<Block, Block | undefined>([[start, undefined]]);
  for (const [from] of cameFrom) {
    for (const block of nextOf(from)) if (!cameFrom.has(block)) cameFrom.set(block, from);
  }
  const exits = [...cameFrom.keys()].filter(({ exit }) => exit);
  const path: Block[] = [];
  let block = exits.find(({ exit }) => exit !== 'throw') ?? exits[0];
  for (; block; block = cameFrom.get(block)) path.push(block);
  return path.reverse();
}

/** Whether a `catch` of the same function handles what a node throws. */
export function isCaught(node: ts.Node): boolean {
  const handles = (outer: ts.Node): outer is ts.TryStatement =>
    ts.isTryStatement(outer) && !!outer.catchClause && ast.contains(outer.tryBlock, node);
  return !!ast.findInFunction(node, handles);
}
