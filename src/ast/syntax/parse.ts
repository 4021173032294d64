import ts from 'typescript';

/** TypeScript's parser and checker recurse, and generated code can nest past the stack. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

export function parseUnlessTooDeep(
  fileName: string,
  text: string,
  options: ts.CreateSourceFileOptions | ts.ScriptTarget,
  kind?: ts.ScriptKind,
): ts.SourceFile | undefined {
  try {
    return ts.createSourceFile(fileName, text, options, true, kind);
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}
