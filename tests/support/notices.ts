import { onTestFinished, vi } from 'vitest';

/** The warnings that the plugin gives from now until the end of the test. */
export function watchNotices() {
  const notices = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((text) => notices.push(text));
  onTestFinished(() => spy.mockRestore());
  return notices;
}
