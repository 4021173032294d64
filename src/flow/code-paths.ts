import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import ts from 'typescript';
import { append } from '../syntax/cache';
import { runsLater } from '../syntax/functions';
import { walk } from '../syntax/walk';

type Segment = TSESLint.CodePathSegment;

/** A way through an `if` without `else`, or a `switch` without `default`, that enters no branch. */
export interface Bypass {
  statement: ts.Statement;
  lastTest: ts.Expression;
}

interface Frame {
  current: Set<Segment>;
}

/**
 * ESLint's code path analysis, recorded against TypeScript's nodes. It is asked only after the
 * traversal, because ESLint adds a loop's back edge late.
 */
export class CodePaths {
  readonly #entered = new Map<ts.Node, Segment[]>();
  readonly #left = new Map<ts.Node, Segment[]>();
  readonly #paths = new Map<ts.Node, TSESLint.CodePath>();
  readonly listeners: TSESLint.RuleListener;

  constructor({ esTreeNodeToTSNodeMap: toTs }: ParserServicesWithTypeInformation) {
    const frames: Frame[] = [];
    const recordIn = (places: Map<ts.Node, Segment[]>) => (node: TSESTree.Node) => {
      if (frames.length > 1) places.set(toTs.get(node), [...(frames.at(-1)?.current ?? [])]);
    };
    // The listener type of typescript-eslint leaves the code path events out.
    this.listeners = {
      onCodePathStart: (path: TSESLint.CodePath, node: TSESTree.Node) => {
        frames.push({ current: new Set() });
        this.#paths.set(toTs.get(node), path);
      },
      onCodePathEnd: () => void frames.pop(),
      onCodePathSegmentStart: (segment: Segment) => void frames.at(-1)?.current.add(segment),
      onCodePathSegmentEnd: (segment: Segment) => void frames.at(-1)?.current.delete(segment),
      '*': recordIn(this.#entered),
      '*:exit': recordIn(this.#left),
    } as unknown as TSESLint.RuleListener;
  }

  /** Whether some path through a function returns without entering any of `stops`. */
  returnsWithout(fn: ts.FunctionLikeDeclaration, stops: ts.Node[], bypasses: Bypass[]): boolean {
    const path = this.#paths.get(fn);
    if (!path || !fn.body) return false;
    const blocked = new Set(stops.flatMap((node) => this.#entered.get(node) ?? []));
    const closedEdges = this.#edgesOf(bypasses);
    const returning = new Set<Segment>();
    walk(fn.body, (node) => {
      if (ts.isReturnStatement(node)) this.#left.get(node)?.forEach((each) => returning.add(each));
      return !runsLater(node);
    });
    const ends = new Set(this.#left.get(fn.body));
    const exits = new Set(path.returnedSegments);
    // A `finally` block is shared by returns and throws, so the search tracks which one it follows.
    const seen = { returned: new Set<Segment>(), running: new Set<Segment>() };
    const pending = [{ segment: path.initialSegment, hasReturned: false }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { segment } = next;
      const hasReturned = next.hasReturned || returning.has(segment);
      const visited = hasReturned ? seen.returned : seen.running;
      if (blocked.has(segment) || visited.has(segment)) continue;
      visited.add(segment);
      if (ends.has(segment) || (hasReturned && exits.has(segment))) return true;
      for (const following of segment.nextSegments) {
        if (!closedEdges.get(segment)?.includes(following)) {
          pending.push({ segment: following, hasReturned });
        }
      }
    }
    return false;
  }

  /** Whether some path runs `later` after `earlier`. For one node, that takes a loop. */
  canFollow(earlier: ts.Node, later: ts.Node): boolean {
    const starts = this.#entered.get(earlier) ?? [];
    const goals = new Set(this.#entered.get(later));
    if (earlier.pos < later.pos && starts.some((segment) => goals.has(segment))) return true;
    const reached = new Set(starts.flatMap(({ nextSegments }) => nextSegments));
    for (const segment of reached) {
      if (goals.has(segment)) return true;
      for (const following of segment.nextSegments) reached.add(following);
    }
    return false;
  }

  #edgesOf(bypasses: Bypass[]): Map<Segment, Segment[]> {
    const edges = new Map<Segment, Segment[]>();
    for (const { statement, lastTest } of bypasses) {
      walk(lastTest, (node) => {
        for (const from of this.#left.get(node) ?? []) {
          for (const to of this.#left.get(statement) ?? []) append(edges, from, to);
        }
        return true;
      });
    }
    return edges;
  }
}
