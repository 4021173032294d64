import { testRule, withHazards } from '../../support/rule-tester';

const sender = (firstType, first) => `
  interface Options { retries?: number }
  interface Channel { send(): void }
  declare function channelFor(options: Options): Channel;
  declare function withDefaults(options: Options): Options;
  class Sender {
    constructor(public first: ${firstType}, public options?: Options) {}
  }
  class MailSender extends Sender {
    constructor(options: Options) { ${first}; }
  }`;

testRule('valid-super-call', {
  valid: withHazards({
    'options that are merged': sender('Options', 'super(withDefaults(options))'),
  }),
  invalid: withHazards({
    'options that make an argument of an unresolved type': {
      code: sender('Unresolved', '«super»(channelFor(options))'),
      id: 'unpassedOptions',
      suggest: { forwardIt: ['channelFor(options))', 'channelFor(options), options)'] },
    },
    'options that only serve to make another argument': {
      code: sender('Channel', '«super»(channelFor(options))'),
      id: 'unpassedOptions',
      suggest: { forwardIt: ['channelFor(options))', 'channelFor(options), options)'] },
    },
  }),
});
