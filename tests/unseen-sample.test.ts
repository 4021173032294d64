import { describe, expect, it } from 'vitest';
import { applicationsOf } from '../scripts/corpus/applications.mjs';
import { fixesOf } from '../scripts/corpus/fixes.mjs';

const repositoriesOf = (sample?: string) =>
  [...applicationsOf(sample), ...fixesOf(sample)].map(({ repo }) => repo.toLowerCase());

describe('the unseen sample', () => {
  it('shares no repository with the corpus', () => {
    const tunedOn = new Set(repositoriesOf());
    expect(repositoriesOf('unseen').filter((repo) => tunedOn.has(repo))).toEqual([]);
  });

  it('names the missing file of an unknown sample', () => {
    expect(() => fixesOf('other')).toThrow(
      '--sample other needs the file corpus/other/fixes.json.',
    );
  });
});
