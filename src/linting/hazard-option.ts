/** The schema of `reportHazards`, which means the same in every rule that has it. */
export const REPORT_HAZARDS = {
  type: 'boolean',
  description: 'Whether to also report what nothing in the program is hurt by yet.',
} as const;
