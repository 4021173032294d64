// The way into this layer: one workspace for the process, kept in step with the disk.
import type { Script } from './components';
import { type OpenedScript, Workspace } from './workspace';

/** Up to this many calls of the file system, a look at the disk costs too little to put off. */
const CHEAP_REFRESH = 1000;
/** In a run over many files, looking at the disk takes at most one part in this many of the time. */
const TIME_PER_REFRESH = 100;

let workspace = new Workspace();
let nextRefresh = 0;
const opened = new Set<string>();

/** A program that holds a script, with the given text, and everything else as it is on disk. */
export function openScript(script: Script): OpenedScript {
  const start = performance.now();
  // A file that comes again is the sign of an editor or a watcher, where files change in between.
  const isDue =
    opened.has(script.fileName) || workspace.disk.size <= CHEAP_REFRESH || start >= nextRefresh;
  if (isDue) {
    if (!workspace.disk.refresh()) workspace = new Workspace();
    nextRefresh = start + (performance.now() - start) * TIME_PER_REFRESH;
  }
  opened.add(script.fileName);
  return workspace.open(script);
}
