import { onTestFinished, vi } from 'vitest';
import { currentDisk, refreshDisk } from '../../src/program/files/disk';
import { Project } from '../../src/program/projects/project';
import { openScript } from '../../src/program/projects/workspace';
import { readSettings } from '../../src/program/settings/read-settings';

export const programOfScript = (script) => openScript(script, readSettings()).wholeProgram();

/** Drops all that is known of the disk and its projects, so that only the index on disk is left. */
export function startNewProcess() {
  currentDisk().answer('never the same', Math.random);
  refreshDisk();
}

/** Gives a function that lints in a new process, and tells whether that took the whole program. */
export function hookOf({ lint }) {
  const whole = vi.spyOn(Project.prototype, 'programWith');
  onTestFinished(() => whole.mockRestore());
  return (file, text) => {
    startNewProcess();
    whole.mockClear();
    const reports = lint(file, text);
    return whole.mock.calls.length > 0 ? reports : 'quick';
  };
}
