// The plugin ships as one script. Most of its functions run a few times in each linted file, too
// seldom for V8 to optimize, so a tenth of the rules' time would go to looking up one another and
// the members of `ts`, each of which stands behind a getter.
import { defineConfig } from 'rolldown';

/** What is asked of most nodes, as the bundler spells it. Every supported version has the enums. */
const HOT_MEMBER =
  /\btypescript\.default\.((?:is[A-Z]\w*|findAncestor|forEachChild|canHave\w+)\b|(?:SyntaxKind|(?:Node|Symbol|Type)Flags)\.\w+)/g;

const readTypeScriptOnce = {
  name: 'read-typescript-once',
  renderChunk(code) {
    const constantFor = (member) => `ts$${member.replace('.', '$')}`;
    const members = new Set(Array.from(code.matchAll(HOT_MEMBER), ([, member]) => member));
    if (members.size === 0) this.error('No member of `ts` was found. Has its spelling changed?');
    return [
      '"use strict";',
      // The bundle's own imports would come too late for this.
      'require("./check-typescript.js");',
      'const ts$ = require("typescript");',
      ...Array.from(members, (member) => `const ${constantFor(member)} = ts$.${member};`),
      code.replace(HOT_MEMBER, (_, member) => constantFor(member)),
    ].join('\n');
  },
};

const shared = { platform: 'node', output: { dir: 'dist', format: 'cjs' } };
const PACKAGE = /^(?![./]|[a-z]:[\\/])/i;

export default defineConfig([
  { ...shared, input: 'src/check-typescript.ts', external: PACKAGE },
  {
    ...shared,
    input: 'src/index.ts',
    external: [PACKAGE, './check-typescript'],
    plugins: [readTypeScriptOnce],
  },
]);
