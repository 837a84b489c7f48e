// The package that is being ported: its names, the order of its modules, and its tests.
import type { GateRun } from '../../gate/run.js';
import { CheckError } from '../../model/errors.js';
import { WHOLE_FILE } from '../../model/outcome.js';
import { isTest } from '../../scope/classify.js';
import { isPython } from '../../syntax/endings.js';
import { ModuleResolver } from '../../syntax/modules.js';
import { isUnder } from '../../system/paths.js';
import { asTest, labelled, withoutParameters, type Named } from './parity.js';
import { importedFiles, leavesFirst, publicNames } from './python-api.js';
import type { Sources } from './sources.js';

export interface PythonTest extends Named {
  /** The last module, in porting order, that it needs. */
  module: string;
}

export class PythonSide {
  /** Only grows, so that deleting a test does not lower the bar. */
  readonly tests = new Map<string, PythonTest>();

  private constructor(
    private readonly sources: Sources,
    /** Leaves first. */
    readonly modules: string[],
    readonly names: (Named & { file: string })[],
    /** Those that define something, and so need porting. */
    readonly toPort: string[],
  ) {}

  static async read(sources: Sources, folder: string): Promise<PythonSide> {
    const all = await sources.list();
    const files = await sources.parse(
      all.filter((file) => isUnder(folder, file) && isPython(file) && !isTest(file)),
    );
    const resolver = new ModuleResolver(all);
    const modules = leavesFirst(
      new Map(files.map((file) => [file.path, importedFiles(file, resolver)])),
    );
    const names = files.flatMap(publicNames).map((item) => labelled(item, '.'));
    if (names.length === 0)
      throw new CheckError(`${folder} holds no public Python name`, {
        remedy: "Set python_package_path to the package's folder.",
      });
    const defining = files.filter(
      (file) => file.nodes('function_definition', 'class_definition', 'assignment').length > 0,
    );
    const toPort = modules.filter((module) => defining.some((file) => file.path === module));
    return new PythonSide(sources, modules, names, toPort);
  }

  /** From 0 to 100. A module that no test loads may be in no report, and then counts by its lines. */
  async coverageIn({ evidence }: GateRun): Promise<number> {
    const measured = evidence.flatMap(({ coverage = [] }) => coverage);
    let [covered, total] = [0, 0];
    for (const file of await this.sources.parse(this.modules)) {
      const own = measured.find((each) => each.path === file.path);
      covered += own?.covered ?? 0;
      total += own?.total ?? file.text.split('\n').filter((line) => /^\s*[^\s#]/.test(line)).length;
    }
    return total === 0 ? 0 : (100 * covered) / total;
  }

  /** Takes the tests of the projects that ran its code, but for files that import only other code. */
  async noteTests({ evidence }: GateRun): Promise<void> {
    const resolver = new ModuleResolver(await this.sources.list());
    const cases = evidence
      .filter(({ coverage }) => coverage?.some((file) => this.modules.includes(file.path)))
      .flatMap((each) => each.cases ?? []);
    const paths = [...new Set(cases.flatMap((each) => each.path ?? []))].filter(isPython);
    for (const file of await this.sources.parse(paths)) {
      const imported = importedFiles(file, resolver).filter((each) => !isTest(each));
      const needed = this.modules.findLast((module) => imported.includes(module));
      if (!needed && imported.length > 0) continue;
      const own = cases.filter((each) => each.path === file.path && each.name !== WHOLE_FILE);
      for (const { name } of own) {
        const test = asTest(`${file.path}::${withoutParameters(name)}`, name);
        this.tests.set(test.label, { ...test, module: needed ?? this.modules.at(-1) ?? '' });
      }
    }
  }
}
