// Structural types, because those of ESLint 8, 9, 10 and typescript-eslint do not fit each other.
// Method syntax makes the parameters bivariant, so these fit them all without a cast.

export interface Rule {
  create(context: unknown): Record<string, never>;
}

export type RuleEntry = 'error' | 'warn' | 'off' | ['error', Record<string, unknown>];

export interface FlatConfig {
  name: string;
  files?: string[];
  plugins?: Record<string, object>;
  languageOptions?: Record<string, unknown>;
  rules?: Record<string, RuleEntry>;
}

export interface LegacyConfig {
  plugins: string[];
  rules: Record<string, RuleEntry>;
}

/** A type, because no interface fits ESLint's record of configs. */
export type Configs = {
  /** typescript-eslint's parser with `projectService`, for TypeScript and JavaScript files. */
  base: FlatConfig;
  recommended: FlatConfig;
  strict: FlatConfig;
  /** Asks for contracts and overrides to be written down. It combines with either of the above. */
  explicit: FlatConfig;
  /** Turns every rule off. */
  'disable-type-checked': FlatConfig;
  'legacy-recommended': LegacyConfig;
  'legacy-strict': LegacyConfig;
  'legacy-explicit': LegacyConfig;
};

export interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule>;
  configs: Configs;
  /** The names of the built-in tags, as eslint-plugin-jsdoc's `definedTags` takes them. */
  tags: string[];
}
