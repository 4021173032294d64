// The plugin ships as one script. That loads faster, and lets it choose which TypeScript all of its
// code gets. ts-api-utils is inside for that reason: npm may install it beside a TypeScript 7.
import fs from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'rolldown';

const inRepository = (file) => path.join(import.meta.dirname, file);
const licence = fs.readFileSync(inRepository('node_modules/ts-api-utils/LICENSE.md'), 'utf8');

export default defineConfig({
  input: 'src/index.ts',
  platform: 'node',
  external: /^(?![./]|[a-z]:[\\/]|(?:typescript|ts-api-utils)$)/i,
  resolve: { alias: { typescript: inRepository('src/load-typescript.ts') } },
  output: {
    dir: 'dist',
    format: 'cjs',
    strict: true,
    postFooter: `/*! This file includes parts of ts-api-utils.\n\n${licence}*/`,
  },
});
