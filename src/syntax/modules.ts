import { posix } from 'node:path';
import { memoize } from '../model/memoize.js';
import { upFrom } from '../system/paths.js';

const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.vue'];

/** Where a script's import may lead, with no ending added yet. */
function scriptBases(folder: string, module: string): string[] {
  if (module.startsWith('.')) return [posix.join(folder, module).replace(/\/$/, '')];
  const aliased = /^(?:[@~]|\$(?=lib\b))\/?(.*)/.exec(module.replace(/^@[^/].*/, ''))?.[1];
  if (!aliased) return [];
  const roots = upFrom(folder).flatMap((above) => [posix.join(above, 'src'), above]);
  return roots.map((root) => posix.join(root, aliased));
}

/** Finds the repository's file behind an import, from file names alone. */
export class ModuleResolver {
  private readonly files: ReadonlySet<string>;
  private readonly known = new Map<string, string | undefined>();
  /** By the name of a top-level Python package, the folders that hold one. */
  private readonly packageRoots = new Map<string, string[]>();

  constructor(files: Iterable<string>) {
    this.files = new Set(files);
    for (const file of this.files) {
      const root = file.endsWith('/__init__.py') && posix.dirname(posix.dirname(file));
      if (!root || this.files.has(posix.join(root, '__init__.py'))) continue;
      const name = posix.basename(posix.dirname(file));
      this.packageRoots.set(name, [...(this.packageRoots.get(name) ?? []), root]);
    }
  }

  /** None for a library. With `name`, a Python submodule of that name beats the module itself. */
  resolve(importer: string, module: string, name?: string): string | undefined {
    const folder = posix.dirname(importer);
    const isScript = /\.([cm]?[jt]sx?|vue|svelte)$/.test(importer);
    const key = `${folder}\0${isScript}\0${module}\0${isScript ? '' : name}`;
    if (!this.known.has(key)) {
      const found = importer.endsWith('.gd')
        ? this.resource(folder, module)
        : isScript
          ? this.script(folder, module)
          : this.python(folder, module, name);
      this.known.set(key, found);
    }
    return this.known.get(key);
  }

  private first(bases: string[], endings: readonly string[]): string | undefined {
    for (const base of bases)
      for (const ending of endings) if (this.files.has(base + ending)) return base + ending;
    return undefined;
  }

  private python(folder: string, module: string, name?: string): string | undefined {
    const dots = /^\.*/.exec(module)?.[0].length ?? 0;
    const parts = module.slice(dots).split('.');
    const elsewhere = this.packageRoots.get(parts[0] ?? '') ?? [];
    const roots =
      dots > 0
        ? [posix.join(folder, '../'.repeat(dots - 1))]
        : [...this.pythonRoots(folder), ...(elsewhere.length === 1 ? elsewhere : [])];
    const inner = parts.join('/');
    const bases = roots.flatMap((root) => {
      const base = `${root}/${inner}`.replaceAll('//', '/').replace(/^\.\/|\/$/g, '');
      return name && name !== '*' ? [base ? `${base}/${name}` : name, base] : base;
    });
    return this.first(bases, ['.py', '/__init__.py']);
  }

  /** The folders that an absolute import in this one may start from. */
  private readonly pythonRoots = memoize((folder: string) =>
    upFrom(folder)
      .filter((above) => above === '.' || !this.files.has(`${above}/__init__.py`))
      .flatMap((above) => [above, `${above}/src`]),
  );

  private script(folder: string, module: string): string | undefined {
    const bases = scriptBases(folder, module);
    // TypeScript names the file that it will become.
    const stems = bases.map((base) => base.replace(/\.[cm]?jsx?$/, ''));
    const indexes = bases.map((base) => posix.join(base, 'index'));
    return this.first(bases, ['']) ?? this.first([...stems, ...indexes], SCRIPT_ENDINGS);
  }

  private resource(folder: string, module: string): string | undefined {
    const bases = module.startsWith('res://')
      ? upFrom(folder).map((above) => posix.join(above, module.slice('res://'.length)))
      : [posix.join(folder, module)];
    return this.first(bases, ['']);
  }
}
