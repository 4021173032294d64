import type ts from 'typescript';
import { shorten } from '../../util';
import type { ClassModel } from '../hierarchy/model';
import type { ContractKind } from './known-tags';

const LONGEST_REASON = 80;

/** A rule for subclasses, whether it comes from a tag, a decorator, a setting or a preset. */
export interface Contract {
  kind: ContractKind;
  /** The class that imposes it. */
  owner: ClassModel;
  ownerName: string;
  /** How it was declared, to word a message with: `@final`, or `the lit preset`. */
  source: string;
  /** It is built into the plugin, and was not written by the user. */
  isPreset?: boolean;
  /** The normalized name of its tag or decorator. */
  tag?: string;
  /** The declaration that carries it, and where. A setting has neither. */
  declaration?: ts.Node;
  range?: ts.TextRange;
  reason?: string;
  order?: 'first' | 'last';
  paths?: 'every' | 'some';
  /** The targets of `{@link …}` in the reason. */
  links?: string[];
  /** The members that a class-level `@hide` or `@inheritOnly` lists. */
  names?: string[];
  /** The names are separated by spaces alone, so they may really be a sentence. */
  isSpaced?: boolean;
}

/** For a message: `@final: "Cached by the router."`. */
export function describeContract({ source, reason }: Contract): string {
  return reason ? `${source}: "${shorten(reason, LONGEST_REASON)}"` : source;
}

/** For a message: the class that imposes a contract, and how. */
export function messageDataOf(contract: Contract): { base: string; contract: string } {
  return { base: contract.ownerName, contract: describeContract(contract) };
}
