import { readCorpusFile } from './data.mjs';

/** What corpus/checks.json may say of a message or a preset, and the config that it then is in. */
export const STATUSES = {
  'declared contract': 'recommended',
  'main pattern': 'recommended',
  'always fails': 'recommended',
  'borne out': 'recommended',

  strict: 'strict',
  'opt-in': undefined,
  suggestion: undefined,
};

/** The status of each `rule/messageId` and each `preset/name`. */
export const CHECKS = readCorpusFile('checks.json');

/** The check that a report counts for. One that cites a preset is that preset's guess. */
export function checkOf({ rule, messageId, message = '' }) {
  const preset = /\(the ([\w-]+) preset\)/.exec(message)?.[1];
  return preset ? `preset/${preset}` : `${rule}/${messageId}`;
}

/** The repositories in which a check was right, needless or not judged, under its own config. */
export function recordOf(check, ledger) {
  const config = STATUSES[CHECKS[check]];
  return { bug: [], needless: [], unjudged: [], ...ledger[check]?.[config] };
}

export function isBorneOut({ bug, needless }) {
  return bug.length > 0 && bug.length >= needless.length;
}
