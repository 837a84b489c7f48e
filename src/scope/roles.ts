import { classify } from './classify.js';
import { perFile, type SourceFile } from '../syntax/source-file.js';
import type { Node } from '../syntax/tree.js';

export type Role = 'product' | 'tests' | 'example';

/** Scripts and tools are the product's: a deploy script that hides its failure matters. */
export function roleOfPath(path: string): Role {
  const file = classify(path);
  if (file.is('testFile', 'testFolder', 'testHelper')) return 'tests';
  return file.is('example') ? 'example' : 'product';
}

/** Rust keeps tests beside the code: the items under `#[test]` and `#[cfg(test)]`. */
export const inlineTests = perFile((file): Node[] =>
  file.language !== 'rust'
    ? []
    : file.nodes('attribute_item').flatMap((attribute) => {
        if (!/^#\[(cfg\((all\()?|\w+::|rs)?test\b/.test(attribute.text)) return [];
        let item = attribute.next;
        while (item?.type === 'attribute_item') item = item.next;
        return item ?? [];
      }),
);

export function roleAt(file: SourceFile, line: number): Role {
  const isInline = inlineTests(file).some((item) => item.line <= line && line <= item.endLine);
  return isInline ? 'tests' : roleOfPath(file.path);
}
