import path from 'node:path';

/** The bundle lies one folder down, in `dist`, and this file's source two. */
export const PACKAGE_FOLDER = path.join(__dirname, __dirname.endsWith('dist') ? '..' : '../..');
