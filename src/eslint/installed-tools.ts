// The plugin brings a TypeScript and a parser, and prefers those of the project that installed it.
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Parser from '@typescript-eslint/parser';
import type TypeScript from 'typescript';
import { PACKAGE_FOLDER } from './package-folder';

/** Loads packages as some folder sees them. */
type Place = NodeJS.Require;

const PARSER = '@typescript-eslint/parser';
const PLUGIN: Place = createRequire(__filename);

function manifestPathOf(name: string, place: Place | undefined): string | undefined {
  try {
    return place?.resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

function inside(name: string, place: Place | undefined): Place | undefined {
  const manifest = manifestPathOf(name, place);
  return manifest === undefined ? undefined : createRequire(manifest);
}

/** The working directory says nothing about a plugin that was loaded from somewhere else. */
function projectPlace(): Place | undefined {
  const project = createRequire(path.join(process.cwd(), 'package.json'));
  const installed = manifestPathOf('eslint-plugin-inheritance', project);
  return installed === path.join(PACKAGE_FOLDER, 'package.json') ? project : undefined;
}

function typeScriptVersionIn(place: Place | undefined): string {
  const manifest = manifestPathOf('typescript', place);
  return place && manifest ? (place(manifest) as { version: string }).version : 'missing';
}

/** The range is that of `typescript` in package.json. */
function hasSupportedTypeScript(place: Place | undefined): boolean {
  return /^(?:5|6\.0)\./.test(typeScriptVersionIn(place));
}

/** That of the project's parser comes first, so that the parser's program can be shared. */
export function loadTypeScript(): typeof TypeScript {
  const project = projectPlace();
  const place = [inside(PARSER, project), project, PLUGIN].find(hasSupportedTypeScript);
  if (place) return place('typescript') as typeof TypeScript;
  throw new Error(
    `eslint-plugin-inheritance depends on TypeScript 5.0 to 6.0, but its "typescript" is ${typeScriptVersionIn(PLUGIN)}. ` +
      'Exempt the plugin from any "overrides" or "resolutions" of "typescript", and install again.',
  );
}

export function loadParser(): typeof Parser {
  const place = [projectPlace(), PLUGIN].find((each) =>
    hasSupportedTypeScript(inside(PARSER, each)),
  );
  const parser = inside(PARSER, place ?? PLUGIN);
  if (place && parser) return withOneTypeScript(parser, () => place(PARSER) as typeof Parser);
  throw new Error(
    parser
      ? `The \`base\` config of eslint-plugin-inheritance needs ${PARSER}, which runs on TypeScript up to 6.0, but its "typescript" is ${typeScriptVersionIn(parser)}. ` +
          'Install without `--legacy-peer-deps`, lint with oxlint, or keep TypeScript 7 under another name: ' +
          '"typescript": "npm:@typescript/typescript6@^6", "@typescript/native": "npm:typescript@^7".'
      : `The \`base\` config of eslint-plugin-inheritance needs ${PARSER}, which is missing. Install it, or leave \`base\` out.`,
  );
}

/**
 * The parser needs ts-api-utils, which claims to run on any TypeScript. So npm installs it beside a
 * project's TypeScript 7, where it fails. While it loads, it gets the parser's TypeScript instead.
 */
function withOneTypeScript<Loaded>(parser: Place, load: () => Loaded): Loaded {
  const estree = inside('@typescript-eslint/typescript-estree', parser);
  const helper = estree && createRequire(estree.resolve('ts-api-utils'));
  if (!helper || !manifestPathOf('typescript', helper) || hasSupportedTypeScript(helper))
    return load();
  const { cache } = parser;
  const other = helper.resolve('typescript');
  const original = cache[other];
  parser('typescript');
  cache[other] = cache[parser.resolve('typescript')];
  try {
    return load();
  } finally {
    if (original) cache[other] = original;
    else Reflect.deleteProperty(cache, other);
  }
}
