// A series of commits in a copy of a project. Each edits one file, which a new process then lints.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cachedFolder, installPackages } from '../corpus/cache.mjs';
import { evenlySpread, hasSubclass, measure } from './tasks.mjs';

const MEASURED_COMMITS = 3;
const COMMITS_BEFORE = 2;

/** Adds a new file beside one, and an import of it. */
function edit(file, name) {
  const ending = path.extname(file);
  const added = path.join(path.dirname(file), name + ending);
  fs.writeFileSync(added, `export function ${name}() { return 1; }\n`);
  fs.appendFileSync(file, `\nimport { ${name} } from './${name}';\n${name}();\n`);
}

/**
 * The CPU times of the first commit, which finds no index, and of the measured ones: two files with
 * a subclass and one without, as far as the project has them. `baseline` is another built checkout.
 */
export function measureHooks({ folder: original, files: originals, isTypedToo, baseline }) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bench-')));
  const installed = path.join(original, 'node_modules');
  fs.cpSync(original, folder, { recursive: true, filter: (name) => name !== installed });
  fs.mkdirSync(path.join(folder, 'node_modules'));
  for (const name of fs.existsSync(installed) ? fs.readdirSync(installed) : []) {
    if (!name.startsWith('.'))
      fs.symlinkSync(
        path.join(installed, name),
        path.join(folder, 'node_modules', name),
        'junction',
      );
  }
  const files = originals.map((file) => path.join(folder, path.relative(original, file)));
  const withSubclass = evenlySpread(files.filter(hasSubclass), MEASURED_COMMITS - 1);
  const others = files.filter((file) => !hasSubclass(file));
  const measured = [
    ...withSubclass,
    ...evenlySpread(others, MEASURED_COMMITS - withSubclass.length),
  ];
  const before = evenlySpread(
    files.filter((file) => !measured.includes(file)),
    COMMITS_BEFORE,
  );

  const commits = [...before, ...measured].map((file, index) => {
    edit(file, `added${index}`);
    const run = (types, more) => measure('run', { folder, files: [file], types, ...more }).cpu;
    return {
      own: run('none'),
      untyped: run('none', { rules: 'none' }),
      typed: isTypedToo && measured.includes(file) && run('project'),
      baseline: baseline && index === 0 && run('none', { checkout: baseline }),
    };
  });
  fs.rmSync(folder, { recursive: true });
  return { first: commits.slice(0, 1), later: commits.slice(COMMITS_BEFORE) };
}

const COMPONENTS = 300;
const PACKAGES = ['@types/node@20.19.43', '@types/react@19.3.4'];

function componentText(index) {
  const next = `View${(index + 1) % COMPONENTS}`;
  return `import { readFile } from 'node:fs/promises';
import { useEffect, useRef, useState } from 'react';
import { ${next} } from './${next}';

export function View${index}({ file, depth }: { file: string; depth: number }) {
  const [lines, setLines] = useState<string[]>([]);
  const loads = useRef(0);
  useEffect(() => {
    loads.current += 1;
    void readFile(file, 'utf8').then((text) => setLines(text.split('\\n')));
  }, [file]);
  return (
    <ul onClick={(event) => event.preventDefault()}>
      {lines.map((line) => <li key={line}>{line.trim()}</li>)}
      {depth > 0 && <${next} file={file} depth={depth - 1} />}
    </ul>
  );
}
`;
}

/** Every application of the corpus has subclasses, so this one is generated. */
export function projectWithoutSubclasses() {
  const texts = Array.from({ length: COMPONENTS }, (_, index) => componentText(index));
  const compilerOptions = {
    target: 'es2022',
    module: 'preserve',
    jsx: 'react-jsx',
    strict: true,
    types: ['node'],
  };
  const folder = cachedFolder('no-subclass', [PACKAGES, texts, compilerOptions], (draft) => {
    installPackages(draft, PACKAGES);
    fs.writeFileSync(path.join(draft, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    texts.forEach((text, index) => fs.writeFileSync(path.join(draft, `View${index}.tsx`), text));
  });
  return { folder, files: texts.map((_, index) => path.join(folder, `View${index}.tsx`)) };
}
