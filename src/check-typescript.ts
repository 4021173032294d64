import ts from 'typescript';

// Imported first: with TypeScript 7, the plugin's dependencies fail on load with no useful message.
const { version, createProgram } = ts as Partial<typeof ts>;
if (createProgram === undefined) {
  throw new Error(
    `eslint-plugin-inheritance needs the compiler API of TypeScript 5.0 to 6.0, but "typescript" is ${version ?? 'another version'}. ` +
      'Run `npm install --save-dev typescript@6`. To keep TypeScript 7 for builds, install both: ' +
      '"typescript": "npm:@typescript/typescript6@^6", "@typescript/native": "npm:typescript@^7".',
  );
}
