/** A member in a contract: its name, or an object where more needs saying. */
export type MemberSetting =
  | string
  | {
      name: string;
      static?: boolean;
      /** For `callSuper`: where in the override the call belongs. */
      order?: 'first' | 'last';
      /** For `callSuper`: whether every path must make the call (the default), or just one. */
      paths?: 'every' | 'some';
    };

/** Where a class says which accessors it wants installed. */
export interface AccessorNames {
  /** For each static that lists names, the accessors made of each: `{ targets: ['*Target'] }`. */
  statics?: Record<string, string[]>;
  /** The decorators that make an accessor of a field. */
  decorators?: string[];
}

/** The contracts of a class that cannot carry tags itself. */
export interface ContractSetting {
  /** The package that declares the class. Without it, any class of that name matches. */
  package?: string;
  class: string;
  /** `true` for the class itself, or a list of members. */
  final?: boolean | MemberSetting[];
  callSuper?: MemberSetting[];
  mustOverride?: MemberSetting[];
  hide?: MemberSetting[];
  replaces?: MemberSetting[];
  replaceable?: MemberSetting[];
  /** Methods that an override must call where an ancestor's version does work. */
  lifecycle?: MemberSetting[];
  /** The class installs accessors at run time, which a subclass's field would hide. */
  runtimeAccessors?: AccessorNames | boolean;
}

/**
 * What turns TypeScript into JavaScript: a compiler that follows the tsconfig, Babel 7, which erases
 * a field without an initializer, or a tool that removes the types and keeps every field.
 */
export type Build = 'tsc' | 'babel' | 'strip-types';

/** What a config may put under `settings.inheritance`. */
export interface InheritanceSettings {
  /** More names for the built-in tags. */
  tags?: {
    final?: string[];
    callSuper?: string[];
    mustOverride?: string[];
    hide?: string[];
    replaces?: string[];
    replaceable?: string[];
  };
  contracts?: ContractSetting[];
  /** Built-in contracts for known frameworks: all, none, or those named. */
  presets?: boolean | string[];
  /** Whether to read the JavaScript that ships beside a package's typings. */
  readLibraries?: boolean;
  /** Whether to open a file's project where the parser gives no types. */
  openProjects?: boolean;
  /** What builds the project, where its signs are missing or mislead. */
  build?: Build;
}

/** The settings after validation, with the presets among the contracts. */
export interface Settings {
  tags: NonNullable<InheritanceSettings['tags']>;
  contracts: (ContractSetting & { preset?: string })[];
  readLibraries: boolean;
  openProjects: boolean;
  build: Build | undefined;
}
