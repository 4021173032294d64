import type { Body } from '../../effects/bodies';
import type { Member } from '../../hierarchy/model';
import { citeUse, type Harm } from '../../uses/reaching-uses';

/** A method that replaces an inherited one, with the words that its messages share. */
export interface Override {
  member: Member;
  base: Member;
  body: Body;
  data: { name: string; call: string; base: string };
  reportHazards: boolean;
}

/** For a message: the use that is hurt, nothing where none is in sight, or undefined for no harm. */
export function evidenceOf(
  harm: Harm | undefined,
  action: string,
  isReportedAnyway: boolean,
): string | undefined {
  if (harm?.use) return `: ${citeUse(harm.use, action)}`;
  return harm || isReportedAnyway ? '' : undefined;
}
