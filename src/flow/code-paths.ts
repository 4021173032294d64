import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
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

/** One number for a range. No file that can be linted is this long. */
function keyOf([start, end]: readonly [number, number]): number {
  return start * 2 ** 26 + end;
}

/** What is recorded for ESLint's nodes, to be looked up by TypeScript's. Any parser gives ranges. */
class ByRange<Value> {
  readonly #values = new Map<number, Value>();
  readonly #rangeOf: (node: ts.Node) => [number, number] | undefined;

  constructor(rangeOf: (node: ts.Node) => [number, number] | undefined) {
    this.#rangeOf = rangeOf;
  }

  set({ range }: TSESTree.Node, value: Value): void {
    this.#values.set(keyOf(range), value);
  }

  get(node: ts.Node): Value | undefined {
    const range = this.#rangeOf(node);
    return range && this.#values.get(keyOf(range));
  }
}

/**
 * ESLint's code path analysis, recorded against TypeScript's nodes. It is asked only after the
 * traversal, because ESLint adds a loop's back edge late.
 */
export class CodePaths {
  readonly #entered: ByRange<Segment[]>;
  readonly #left: ByRange<Segment[]>;
  /** By the function's body, because a method's function starts elsewhere in each tree. */
  readonly #paths: ByRange<TSESLint.CodePath>;
  readonly listeners: TSESLint.RuleListener;

  /** `shiftAt` gives what to add to TypeScript's offsets to get ESLint's. */
  constructor(source: ts.SourceFile, shiftAt: (node: ts.Node) => number) {
    const rangeOf = (given: ts.Node): [number, number] | undefined => {
      let node = given;
      while (ts.isParenthesizedExpression(node)) node = node.expression;
      if (node.getSourceFile() !== source) return undefined;
      const shift = shiftAt(node);
      return [node.getStart() + shift, node.end + shift];
    };
    this.#entered = new ByRange(rangeOf);
    this.#left = new ByRange(rangeOf);
    this.#paths = new ByRange(rangeOf);
    const outer: Segment[][] = [];
    let current: Segment[] = [];
    const recordIn = (places: ByRange<Segment[]>) => (node: TSESTree.Node) => {
      if (outer.length > 1) places.set(node, current);
    };
    // The listener type of typescript-eslint leaves the code path events out.
    this.listeners = {
      onCodePathStart: (path: TSESLint.CodePath, node: TSESTree.Node) => {
        outer.push(current);
        current = [];
        if ('generator' in node && node.body) this.#paths.set(node.body, path);
      },
      onCodePathEnd: () => void (current = outer.pop() ?? []),
      onCodePathSegmentStart: (segment: Segment) => void (current = [...current, segment]),
      onCodePathSegmentEnd: (segment: Segment) =>
        void (current = current.filter((each) => each !== segment)),
      '*': recordIn(this.#entered),
      '*:exit': recordIn(this.#left),
    } as unknown as TSESLint.RuleListener;
  }

  /** Whether some path through a function returns without entering any of `stops`. */
  returnsWithout(fn: ts.FunctionLikeDeclaration, stops: ts.Node[], bypasses: Bypass[]): boolean {
    if (!fn.body) return false;
    const path = this.#paths.get(fn.body);
    if (!path) return false;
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
