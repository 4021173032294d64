import type ts from 'typescript';
import type { ClassModel, Member } from '../hierarchy/model';
import { classOf } from '../hierarchy/scopes';
import { membersOf } from '../members/members';
import type { Settings } from '../settings/types';
import { codebaseOf, type TypedCodebase } from '../symbols/codebase';
import { classesIn } from '../syntax/classes';
import { isAmbient } from '../syntax/modifiers';
import { subclassesIn } from '../writes/attachments';
import type { TypedSource } from './typed-source';

/** What all rules start from in one file, worked out once for them all. */
export class SharedFile {
  readonly source: ts.SourceFile;
  readonly codebase: TypedCodebase;
  readonly shiftAt: TypedSource['shiftAt'];
  #classes?: ClassModel[];
  #subclasses?: ClassModel[];
  #subclassMembers?: Member[];

  constructor({ program, source, shiftAt }: TypedSource, settings: Settings) {
    this.source = source;
    this.codebase = codebaseOf(program, settings);
    this.shiftAt = shiftAt;
  }

  get classes(): ClassModel[] {
    return (this.#classes ??= classesIn(this.source).map((node) => classOf(node, this.codebase)));
  }

  get subclasses(): ClassModel[] {
    return (this.#subclasses ??= subclassesIn(this.source).map((node) =>
      classOf(node, this.codebase),
    ));
  }

  get subclassMembers(): Member[] {
    return (this.#subclassMembers ??= this.subclasses
      .filter(({ declaration }) => !isAmbient(declaration))
      .flatMap((cls) => membersOf(cls).filter(({ origin }) => origin !== 'merged')));
  }
}
