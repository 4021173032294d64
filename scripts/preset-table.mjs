// Writes the preset table of docs/libraries.md. With --check, fails if it is out of date.
import { PRESETS } from '../build/program/settings/presets.js';
import { writeTable } from './generated-table.mjs';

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

const rows = Object.entries(PRESETS).flatMap(([preset, entries]) =>
  entries.map(({ contract, source }) => [
    `\`${preset}\``,
    `\`${contract.class}\` in ${contract.package}`,
    contractText(contract),
    source,
  ]),
);
await writeTable('libraries.md', 'preset', [['Preset', 'Class', 'Contract', 'Source'], ...rows]);
