import { kindOf } from '../../src/syntax/languages.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import { removeImports } from '../../src/work/remove-imports.js';

test.each([
  ['a.py', 'import x\n\nimport a\n', 'import a\n'],
  ['a.py', 'import a, x, b as y  # why\r\n', 'import a  # why\r\n'],
  ['a.py', 'from m import x, a, y, b\n', 'from m import a, b\n'],
  ['a.py', 'from m import (\n    a,\n    x,  # old\n    y\n)\n', 'from m import (\n    a,\n)\n'],
  ['a.py', 'from m import (x, y)\nz = 1\n', 'z = 1\n'],
  ['a.py', 'if T:\n    import x\n    import y\nz = 1\n', 'if T:\n    pass\nz = 1\n'],
  ['a.py', 'import x; z = 1\n', 'pass; z = 1\n'],
  ['a.ts', "import x, { a } from 'm';\n", "import { a } from 'm';\n"],
  ['a.ts', "import a, { x, type y } from 'm';\n", "import a from 'm';\n"],
  [
    'a.ts',
    "import {\n  a,\n  x,\n} from 'm'\nimport * as y from 'n'\n",
    "import {\n  a,\n} from 'm'\n",
  ],
  ['a.js', "import x from './m.json' with { type: 'json' };\nz();\n", 'z();\n'],
  ['a.js', "const x = require('m'), a = require('n');\n", "const a = require('n');\n"],
  [
    'a.js',
    "const { x, a } = require('m');\nconst { y } = require('n');\n",
    "const { a } = require('m');\n",
  ],
  [
    'a.js',
    "const x = await import('m');\nif (z) var y = require('n');\nz();\n",
    'if (z) ;\nz();\n',
  ],
  [
    'a.vue',
    "<template>é</template>\n<script>\nimport { x, a } from 'm'\n</script>\n",
    "<template>é</template>\n<script>\nimport { a } from 'm'\n</script>\n",
  ],
])('%s: x and y go from %j', async (name, text, expected) => {
  const { imports } = await SourceFile.parse(name, text, kindOf(name, text));
  const unused = imports
    .flatMap(({ bindings }) => bindings)
    .filter(({ local }) => /^[xy]$/.test(local));
  const places = new Set(unused.map(({ node }) => `${node.line}:${node.column}`));
  expect(await removeImports(name, text, places)).toBe(expected);
});
