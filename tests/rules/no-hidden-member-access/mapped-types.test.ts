import { testRule } from '../../support/rule-tester';

const LOG = `
        /** @hide pop */
        class Log extends Array<string> {}`;

testRule('no-hidden-member-access', {
  valid: {
    'a mapping to other values': `${LOG}
        type Counts<T> = { [Key in keyof T]: number };
        declare const counts: Counts<Log>;
        console.log(counts.pop);`,
  },
  invalid: {
    'Readonly and its kin': {
      code: `${LOG}
        type Frozen = Readonly<Log>;
        declare const frozen: Frozen;
        declare const nested: Readonly<Partial<Log>> | undefined;
        declare const picked: Pick<Log, 'pop'>;
        frozen.«pop»();
        nested?.«pop»?.();
        picked.«pop»();
        function drain({ «pop» }: Required<Log>) {}`,
      id: 'hidden',
    },
  },
});
