import { fork } from 'node:child_process';

/** Sends a task to a script of this folder, in a new process, and returns its answer. */
export function inNewProcess(script, task, subject) {
  const child = fork(new URL(script, import.meta.url), {
    execArgv: ['--max-old-space-size=6144'],
    env: { ...process.env, TSESTREE_SINGLE_RUN: 'true' },
  });
  child.send(task);
  return new Promise((resolve, reject) => {
    child.on('message', resolve);
    child.on('close', (code, signal) => {
      reject(new Error(`The lint of ${subject} ended with ${signal ?? code}.`));
    });
  });
}

/** Does the work for each item, `jobs` at a time. After a failure it starts no more. */
export async function forEachInParallel(items, jobs, work) {
  if (!/^[1-9]\d*$/.test(jobs)) throw new Error(`--jobs takes a number from 1 up, not ${jobs}.`);
  const waiting = [...items];
  const workers = Array.from({ length: Math.min(Number(jobs), items.length) }, async () => {
    try {
      while (waiting.length > 0) await work(waiting.shift());
    } finally {
      waiting.length = 0;
    }
  });
  const failure = (await Promise.allSettled(workers)).find(({ status }) => status === 'rejected');
  if (failure) throw failure.reason;
}
