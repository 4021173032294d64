import path from 'node:path';

/** This file lies one level down, as source and in the bundle alike. */
export const PACKAGE_FOLDER = path.join(__dirname, '..');
