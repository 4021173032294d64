// The plugin and the command each ship as one script. That loads faster, and lets them choose which
// TypeScript all code gets. ts-api-utils is inside, because npm may install it beside TypeScript 7.
import fs from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'rolldown';

const inRepository = (file) => path.join(import.meta.dirname, file);
const licence = fs.readFileSync(inRepository('node_modules/ts-api-utils/LICENSE.md'), 'utf8');

const bundle = (input, file) => ({
  input,
  platform: 'node',
  external: /^(?![./]|[a-z]:[\\/]|(?:typescript|ts-api-utils)$)/i,
  resolve: { alias: { typescript: inRepository('src/eslint/load-typescript.ts') } },
  // A group's index names all its modules, and the command needs few of them.
  treeshake: { moduleSideEffects: false },
  output: {
    file,
    format: 'cjs',
    strict: true,
    postFooter: `/*! This file includes parts of ts-api-utils.\n\n${licence}*/`,
  },
});

export default defineConfig([
  bundle('src/index.ts', 'dist/index.js'),
  bundle('src/cli/main.ts', 'dist/affected.js'),
]);
