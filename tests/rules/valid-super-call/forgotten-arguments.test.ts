import { offeringReplaces } from '../../support/replaces';
import { js, testRule } from '../../support/rule-tester';

const TAB = `
  class Tab {
    isOpen = true;
    close(silently = false) {
      this.isOpen = false;
      if (!silently) console.log('closed');
    }
  }`;

const overriding = (body, { above = '', use = 'new Editor().close(true);' } = {}) => `${TAB}
  class Editor extends Tab {
    drafts = new Set();
    ${above}
    close() {
      ${body}
    }
  }
  ${use}`;

const WORK = 'this.drafts.clear();\n      «super.close»();';
const REPAIR = ['close() {\n', 'close(silently) {\n', 'super.close()', 'super.close(silently)'];
const suggested = (code, repair = REPAIR) =>
  js({ code, id: 'droppedArgument', suggest: { forwardIt: repair } });

testRule('valid-super-call', {
  valid: {
    'no caller passes it': js(
      overriding('this.drafts.clear();\n      super.close();', { use: 'new Editor().close();' }),
    ),
  },
  invalid: offeringReplaces({
    'an omitted parameter that a caller passes is added': js({
      code: overriding(WORK),
      id: 'droppedArgument',
      fix: REPAIR,
    }),
    'so it is in TypeScript, with its type': {
      code: `
        class Tab {
          isOpen = true;
          close(silently?: boolean): void {
            this.isOpen = !silently;
          }
        }
        class Editor extends Tab {
          drafts = new Set<string>();
          override close(): void {
            this.drafts.clear();
            «super.close»();
          }
        }
        export const closeAll = (tabs: Tab[]) => tabs.forEach((tab) => tab.close(true));`,
      id: 'droppedArgument',
      fix: [
        ...['override close()', 'override close(silently?: boolean)'],
        ...['super.close()', 'super.close(silently)'],
      ],
    },
    'an override with no other work may exist to drop it': suggested(
      overriding('«super.close»();'),
    ),
    'a comment may explain it': suggested(overriding(WORK, { above: '// Always tell the user.' })),
    'a listener would start to get an event': suggested(
      overriding(WORK, {
        use: `const editor = new Editor();
          editor.close(true);
          addEventListener('unload', editor.close.bind(editor));`,
      }),
    ),
    'no caller is seen': suggested(overriding(WORK, { use: '' })),
  }),
});
