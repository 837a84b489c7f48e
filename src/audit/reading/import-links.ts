// Imports as plain data, for the rules that follow them across files.
import type { Import, SourceFile } from '../rule.js';

export interface Link {
  module: string;
  /** In Python, the imported name, which may be a submodule. */
  name?: string;
  line: number;
}

export function linksOf(file: SourceFile, imports: readonly Import[] = file.imports): Link[] {
  return imports.flatMap(({ module, bindings, node: { line } }) =>
    file.language === 'python'
      ? bindings.map(({ imported }) => ({ module, name: imported, line }))
      : { module, line },
  );
}
