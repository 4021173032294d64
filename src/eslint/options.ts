import type { JSONSchema } from '@typescript-eslint/utils';

/** The schema of a rule that takes one object with these options. */
export function schemaOf(
  properties: Record<string, JSONSchema.JSONSchema4>,
): JSONSchema.JSONSchema4[] {
  return [{ type: 'object', properties, additionalProperties: false }];
}

export function booleanOption(description: string): JSONSchema.JSONSchema4 {
  return { type: 'boolean', description };
}
