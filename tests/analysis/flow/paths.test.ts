import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import {
  canFollow,
  certainNodesOf,
  exitsWithout,
  immediateNodesOf,
} from '../../../src/analysis/flow/paths';
import { findAll } from '../../../src/ast/syntax/walk';
import { lint } from '../../support/lint';

const RUNS = { seed: 1, numRuns: 400 };
/** Enough for each loop of a small body to go round twice. */
const MOST_CHOICES = 12;

/**
 * `free` is a new choice at each read, and so is whether a call throws. Every path through the code
 * is then one that some run takes. `STEP` and `LABEL` become numbered steps and labels.
 */
const { block } = fc.letrec((tie) => {
  const nested = (count, write) =>
    fc.array(tie('block'), { minLength: count, maxLength: count }).map(write);
  return {
    block: fc.array(tie('statement'), { maxLength: 3 }).map((all) => `{ ${all.join(' ')} }`),
    statement: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { weight: 3, arbitrary: fc.constant('STEP;') },
      {
        weight: 6,
        arbitrary: fc.constantFrom(
          'free && STEP;',
          '!free || STEP;',
          'maybe ?? STEP;',
          'free ? STEP : STEP;',
          'maybe?.[STEP];',
          'maybe?.list[STEP];',
          '{ const { missing = STEP } = maybeFilled; }',
          'await 0;',
          'return;',
          'if (free) return STEP;',
          'if (free && !free) throw 0;',
          'if (free) fail();',
        ),
      },
      nested(1, ([a]) => `if (free || free) ${a}`),
      nested(2, ([a, b]) => `if (free) ${a} else ${b}`),
      nested(1, ([a]) => `while (free) ${a}`),
      nested(2, ([a, b]) => `for (STEP; free; STEP) { ${a} if (free) continue; ${b} }`),
      nested(1, ([a]) => `for (const item of items) ${a}`),
      nested(1, ([a]) => `for (;;) { ${a} if (!free) break; }`),
      nested(2, ([a, b]) => `do { ${a} if (free) break; ${b} } while (free);`),
      nested(2, ([a, b]) => `LABEL: { ${a} if (free) break LABEL; ${b} }`),
      nested(
        2,
        ([a, b]) => `LABEL: do { while (free) { ${a} continue LABEL; } ${b} } while (false);`,
      ),
      nested(
        3,
        ([a, b, c]) => `switch (true) { case free: ${a} break; default: ${b} case free: ${c} }`,
      ),
      nested(1, ([a]) => `switch (true) { case free: ${a} }`),
      nested(2, ([a, b]) => `try ${a} catch ${b}`),
      nested(2, ([a, b]) => `try ${a} finally ${b}`),
      nested(2, ([a, b]) => `do { try { if (free) break; ${a} } finally ${b} } while (false);`),
    ),
  };
});

function numbered(body) {
  const open = [];
  let count = 0;
  return body
    .replace(/LABEL(:?)/g, (_, colon) =>
      colon ? `l${(open.push(++count), count)}:` : `l${open.pop()}`,
    )
    .replaceAll('STEP', () => `step(${++count})`);
}

/** Each run of a body, under every sequence of choices.  */
function runsOf(body) {
  const runs = [];
  // A generator stands in for the async function, so that a run can be driven at once.
  const start = new Function(
    'world',
    `with (world) return (function* () { ${body.replaceAll('await', 'yield')} return 'end'; })()`,
  );
  const pending = [[]];
  for (let choices = pending.pop(); choices; choices = pending.pop()) {
    const [made, events] = [[], []];
    const choose = () => {
      const isNew = made.length >= choices.length;
      if (isNew && made.length < MOST_CHOICES) pending.push([...made, true]);
      made.push(!isNew && choices[made.length]);
      return made.at(-1);
    };
    const mayThrow = () => body.includes('try') && choose();
    const world = {
      get free() {
        return choose();
      },
      get maybe() {
        return choose() ? { list: [] } : undefined;
      },
      get maybeFilled() {
        return choose() ? { missing: 1 } : {};
      },
      items: { [Symbol.iterator]: () => ({ next: () => ({ done: !choose() }) }) },
      step(id) {
        events.push(id);
        if (mayThrow()) throw new Error();
      },
      fail() {
        throw new Error();
      },
    };
    const running = start(world);
    let exit = 'throw';
    try {
      let state = running.next();
      while (!state.done) {
        events.push('await');
        state = mayThrow() ? running.throw(new Error()) : running.next();
      }
      exit = state.value === 'end' ? 'end' : 'return';
    } catch {
      // The exit stays `throw`.
    }
    runs.push({ events, exit });
  }
  return runs;
}

/** Checks a property for each generated body that is small enough to run in every way. */
function forEachBody(check) {
  const small = block
    .map(numbered)
    .filter((body) => (body.match(/free|maybe|items|step|await/g) ?? []).length <= 6);
  fc.assert(
    fc.property(small, (body) => {
      const source = ts.createSourceFile('case.js', `async function f() ${body}`, 99, true);
      const code = source.statements[0].body;
      const steps = findAll(code, ts.isCallExpression)
        .filter(({ expression }) => expression.text === 'step')
        .map((node) => ({ node, id: Number(node.arguments[0].text) }));
      check({ body, code, steps, runs: runsOf(body) });
    }),
    RUNS,
  );
}

const neverReturns = ({ expression }) => expression.text === 'fail';
const returns = ({ exit }) => exit !== 'throw';

describe('control flow, against the JavaScript engine', () => {
  it('finds the exits that a run can take without a step', () => {
    const seen = new Set();
    forEachBody(({ code, steps, runs }) => {
      for (const { node, id } of steps) {
        const real = runs
          .filter((run) => returns(run) && !run.events.includes(id))
          .map(({ exit }) => exit);
        const found = exitsWithout(code, [node], { neverReturns });
        found.delete('throw');
        expect(found).toEqual(new Set(real));
        seen.add([...found].sort().join());
      }
    });
    expect(seen.size).toBe(4);
  });

  it('finds the steps that every returning run takes, and those before any `await`', () => {
    let certain = 0;
    forEachBody(({ body, code, steps, runs }) => {
      if (body.includes('fail') || !runs.some(returns)) return;
      const among = (nodes) => steps.filter(({ node }) => nodes.includes(node)).map(({ id }) => id);
      const inAll = (lists) =>
        steps.map(({ id }) => id).filter((id) => lists.every((list) => list.includes(id)));
      const immediate = runs
        .filter((run) => returns(run) || run.events.includes('await'))
        .map(({ events }) => events.slice(0, [...events, 'await'].indexOf('await')));
      expect(among(certainNodesOf(code))).toEqual(
        inAll(runs.filter(returns).map(({ events }) => events)),
      );
      expect(among(immediateNodesOf(code))).toEqual(inAll(immediate));
      certain += inAll(immediate).length;
    });
    expect(certain).toBeGreaterThan(20);
  });

  it('knows which step can follow which', () => {
    const seen = new Set();
    forEachBody(({ body, code, steps, runs }) => {
      for (const earlier of body.includes('fail') ? [] : steps) {
        for (const later of steps) {
          const real = runs.some(
            ({ events }) =>
              events.includes(earlier.id) &&
              events.lastIndexOf(later.id) > events.indexOf(earlier.id),
          );
          expect(canFollow(code, earlier.node, later.node)).toBe(real);
          seen.add(real);
        }
      }
    });
    expect(seen.size).toBe(2);
  });

  it('lets require-super-init report exactly the overrides in which some run skips the base', () => {
    const seen = new Set();
    forEachBody(({ body, runs }) => {
      const code = `function fail() { throw new Error(); }
        class Base { /** @callSuper */ init() {} }
        class Leaf extends Base { async init() ${body.replace(/step\(\d+\)/g, 'super.init()')} }`;
      const skips = runs.some(
        (run) => returns(run) && run.events.every((each) => each === 'await'),
      );
      expect(lint(code, { file: 'case.js', rule: 'require-super-init' })).toHaveLength(
        Number(skips),
      );
      seen.add(skips);
    });
    expect(seen.size).toBe(2);
  });
});

describe('extreme code', () => {
  const bodyOf = (text) =>
    ts.createSourceFile('case.js', `function f() { ${text} }`, 99, true).statements[0].body;

  it('needs no stack for a long chain of operators', () => {
    const code = bodyOf(`return ${'a || '.repeat(3000)}b;`);
    expect([...exitsWithout(code, [])]).toEqual(['return']);
  });

  it('does not multiply `finally` blocks that nest', () => {
    const code = bodyOf(`${'try { if (a) return; f(); } finally { '.repeat(40)}${'}'.repeat(40)}`);
    expect([...exitsWithout(code, [])].sort()).toEqual(['end', 'return', 'throw']);
  });
});
