// Helpers that know nothing of classes.
export * from './cache';
export * from './excerpt';
export * from './indexed';
export * from './json';
export * from './spelling';
export * from './words';
