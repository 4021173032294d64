import { describe, expect, it } from 'vitest';
import { applicationsOf } from '../scripts/corpus/applications.mjs';
import { fixesOf } from '../scripts/corpus/fixes.mjs';

const repositoriesOf = (items) => items.map(({ repo }) => repo.toLowerCase());
const sharedBy = (unseen, tunedOn) =>
  repositoriesOf(unseen).filter((repo) => repositoriesOf(tunedOn).includes(repo));

describe('the unseen sample', () => {
  it('has no code base from a repository of the corpus', () => {
    expect(sharedBy(applicationsOf('unseen'), [...applicationsOf(), ...fixesOf()])).toEqual([]);
  });

  it("has no fix from a repository of the corpus's fixes", () => {
    expect(sharedBy(fixesOf('unseen'), fixesOf())).toEqual([]);
  });

  it('names the missing file of an unknown sample', () => {
    expect(() => fixesOf('other')).toThrow(
      '--sample other needs the file corpus/other/fixes.json.',
    );
  });
});
