const given = new Set<string>();

/**
 * Tells of a fault in the set-up, once a process. ESLint would put any report under some rule's
 * name, so this goes the way of ESLint's own warnings about a config.
 */
export function notify(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  process.emitWarning(message, 'ESLintPluginInheritanceWarning');
}
