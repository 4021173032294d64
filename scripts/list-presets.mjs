// Writes the list of presets in docs/libraries.md. With --check, fails if it is out of date.
import fs from 'node:fs';
import { PRESETS } from '../build/program/settings/presets.js';

const PAGE = new URL('../docs/libraries.md', import.meta.url);
const REGION = /(?<=<!-- begin generated presets -->)[^]*(?=<!-- end generated presets -->)/;

function memberText(member) {
  if (typeof member === 'string') return `\`${member}\``;
  return `${member.static ? 'static ' : ''}\`${member.name}\`${member.paths === 'some' ? ' on some path' : ''}`;
}

function accessorsText({ statics = {}, decorators = [] }) {
  const sources = [
    ...Object.keys(statics).map((name) => `\`static ${name}\``),
    ...decorators.map((name) => `\`@${name}\``),
  ];
  return `Installs accessors at run time${sources.length > 0 ? `, for ${sources.join(', ')}` : ''}.`;
}

function contractText({ callSuper, lifecycle, final, runtimeAccessors }) {
  return [
    callSuper && `Call super: ${callSuper.map(memberText).join(', ')}.`,
    lifecycle && `Lifecycle: ${lifecycle.map(memberText).join(', ')}.`,
    final && `Final: ${final.map(memberText).join(', ')}.`,
    runtimeAccessors && accessorsText(runtimeAccessors),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Classes with the same contract share an item, which cites the source of the first. */
function itemsOf(entries) {
  return [...new Set(entries.map(({ contract }) => contractText(contract)))].map((text) => {
    const alike = entries.filter(({ contract }) => contractText(contract) === text);
    const names = alike.map(({ contract }) => `\`${contract.class}\` in ${contract.package}`);
    return `  - ${names.join(', ')}. ${text} Source: ${alike[0].source}`;
  });
}

const lines = Object.entries(PRESETS).flatMap(([preset, entries]) => [
  `- \`${preset}\``,
  ...itemsOf(entries),
]);
const current = fs.readFileSync(PAGE, 'utf8');
if (!REGION.test(current)) throw new Error('docs/libraries.md lacks the markers of its presets.');
const wanted = current.replace(REGION, () => `\n\n${lines.join('\n')}\n\n`);

if (!process.argv.includes('--check')) fs.writeFileSync(PAGE, wanted);
else if (wanted !== current) {
  console.error('The presets in docs/libraries.md are out of date. Run `npm run docs`.');
  process.exitCode = 1;
}
