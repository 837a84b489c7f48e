import { isTest } from '../scope/file-kinds.js';
import { perFile, type SourceFile } from '../syntax/source-file.js';
import type { Node } from '../syntax/tree.js';

export type Role = 'product' | 'tests' | 'example';

const MORE_TESTS =
  /(^|\/)([\w.]+\.(Unit|Integration|Functional)?Tests?|\w+[-_]tests?|tests?[-_]\w+|testing|cypress|playwright)\/|Tests?\.cs$|(^|\/|_)tests?\.(rs|sh)$|(^|\/)test[-_][^/]*\.(sh|bash)$|\.(cy|e2e(-spec)?)\.[jt]sx?$/;
const EXAMPLES =
  /(^|\/)_?((\w+[-_])?examples?|samples?|demos?|playgrounds?|docs?(_src)?|bench(es|marks?)?|fuzz)\/|\.(stories|bench)\.[jt]sx?$/i;

/** Scripts and tools are the product's: a deploy script that hides its failure matters. */
export function roleOfPath(file: string): Role {
  if (isTest(file) || MORE_TESTS.test(file)) return 'tests';
  return EXAMPLES.test(file) ? 'example' : 'product';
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
