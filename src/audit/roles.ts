import { isTest } from '../scope/file-kinds.js';
import { perFile, type SourceFile } from '../syntax/source-file.js';
import type { Node } from '../syntax/tree.js';

export type Role = 'product' | 'tests' | 'example';

const MORE_TESTS =
  /(^|\/)([\w.]+\.(Unit|Integration|Functional)?Tests?(\.\w+)?|[\w-]+[-_]tests?|tests?[-_]\w+|testing|mocks|test(utils?|helpers?)|cypress|playwright)\/|Tests?\.cs$|_mock\.go$|(^|\/|_)tests?\.(rs|sh)$|(^|\/)test[-_][^/]*\.(sh|bash)$|\.(cy|e2e(-spec)?)\.[jt]sx?$/;
const TEST_SUPPORT =
  /(^|\/)(tests?[-_.]?(utils?|helpers?|setup)|setup[-_]?tests?|(jest|vitest|cypress|playwright)[.-](setup|config))\.\w+$/i;
const EXAMPLES =
  /(^|\/)[_.]?((\w+[-_])?examples?|samples?|demos?([-_]?data)?|([\w-]+-)?bench(es|marks?)?|fuzz|\.storybook)\/|\.(stories|bench)\.[jt]sx?$/i;
/** Among an application's sources, these are features of that name. */
const DOCS = /^((?!(src|app)\/)[^/]+\/)*_?(playgrounds?|docs?(_src)?|documentation)\//i;

/** Scripts and tools are the product's: a deploy script that hides its failure matters. */
function findRole(file: string): Role {
  if (isTest(file) || MORE_TESTS.test(file) || TEST_SUPPORT.test(file)) return 'tests';
  return EXAMPLES.test(file) || DOCS.test(file) ? 'example' : 'product';
}

let last: { file: string; role: Role } | undefined;

/** Rules ask about the same file many times in a row. */
export const roleOfPath = (file: string): Role =>
  (last?.file === file ? last : (last = { file, role: findRole(file) })).role;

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
