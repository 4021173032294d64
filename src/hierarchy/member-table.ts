import ts from 'typescript';
import { cached, remember } from '../syntax/cache';
import { statementOf } from '../syntax/expressions';
import { isJavaScript } from '../syntax/modifiers';
import { bindsItself } from '../syntax/writes';
import { declaredShapesOf, type Shape } from './declared-members';
import { slotOf } from './keys';
import type { ClassModel, Member } from './model';

/** A lookup passes this many links in one step, so that a chain of thousands stays fast. */
const LINKS_PER_BLOCK = 32;

interface Block {
  slots: Set<string>;
  above: MemberTable | undefined;
}

const shapesBySlot = cached(
  (shapes: readonly Shape[]) => new Map(shapes.map((shape) => [slotOf(shape), shape])),
);

/** One link's members. Few of an ancestor's are ever asked for, so each is made on demand. */
export class MemberTable {
  readonly depth: number;
  readonly shapes: readonly Shape[];
  readonly #cls: ClassModel;
  readonly #above: MemberTable | undefined;
  readonly #bySlot: Map<string, Shape>;
  readonly #made = new Map<Shape, Member | undefined>();
  #members?: Member[];
  #block?: Block;

  constructor(cls: ClassModel, above: MemberTable | undefined) {
    this.depth = above ? above.depth + 1 : 0;
    this.shapes = declaredShapesOf(cls);
    this.#cls = cls;
    this.#above = above;
    this.#bySlot = shapesBySlot(this.shapes);
    // These look upwards, which would recurse through a long chain if left until later.
    for (const shape of unwrittenAmong(this.shapes)) this.#memberFor(shape);
  }

  get members(): readonly Member[] {
    return (this.#members ??= this.shapes
      .map((shape) => this.#memberFor(shape))
      .filter((member) => member !== undefined));
  }

  own(slot: string): Member | undefined {
    const shape = this.#bySlot.get(slot);
    return shape && this.#memberFor(shape);
  }

  /** The nearest declaration, in this link or above it. */
  find(slot: string): Member | undefined {
    let member = this.own(slot);
    for (let table = this.#above; table && !member;) {
      const endsBlock = (table.depth + 1) % LINKS_PER_BLOCK === 0;
      const block = endsBlock && (table.#block ??= table.#readBlock());
      const passes = block && !block.slots.has(slot);
      if (!passes) member = table.own(slot);
      table = passes ? block.above : table.#above;
    }
    return member;
  }

  #memberFor(shape: Shape): Member | undefined {
    return remember(this.#made, shape, () => {
      const member = { owner: this.#cls, ...shape };
      const isOwn =
        shape.origin === 'written' || isOwnMember(member, this.#above?.find(slotOf(shape)));
      return isOwn ? member : undefined;
    });
  }

  #readBlock(): Block {
    const slots = new Set(this.#bySlot.keys());
    let above = this.#above;
    for (; above && above.depth > this.depth - LINKS_PER_BLOCK; above = above.#above) {
      for (const slot of above.#bySlot.keys()) slots.add(slot);
    }
    return { slots, above };
  }
}

const unwrittenAmong = cached((shapes: readonly Shape[]) =>
  shapes.filter(({ origin }) => origin !== 'written'),
);

/** An assignment declares nothing where it calls a setter, binds a method, or fills a typed field. */
function isOwnMember(member: Member, inherited: Member | undefined): boolean {
  const { origin, node, value, nameNode } = member;
  // A merged interface may restate the parent: `interface Leaf extends Base, Extras {}`.
  if (origin === 'merged') return inherited?.node !== node;
  if (inherited?.kind === 'accessor' && ts.isBinaryExpression(node)) return false;
  if (origin === 'attached') return true;
  if (inherited?.kind !== 'method') return isJavaScript(node) && !bindsItself(value, nameNode);
  const block = statementOf(node)?.parent;
  return !!block && ts.isFunctionLike(block.parent) && !bindsItself(value, nameNode);
}
