// What a rule needs from ESLint: its file, its reports and its fixes.
export * from './cache-key';
export * from './configs';
export * from './create-rule';
export * from './describe-uses';
export * from './fixes/add-tag';
export * from './fixes/call-place';
export * from './fixes/edits';
export * from './fixes/members';
export * from './fixes/parameters';
export * from './fixes/statements';
export * from './fixes/style';
export * from './fixes/type-text';
export * from './fixes/unused-declarations';
export * from './linted-file';
export * from './notices';
export * from './package-folder';
export * from './suggest-replaces';
