// What the jobs of a matrix may differ in, as far as the machine shows it.
import os from 'node:os';
import { memoize } from '../model/memoize.js';
import { findProgram } from './command-line.js';
import { auditedEnvironment } from './environment.js';
import { readText } from './files.js';
import { runProcess } from './process.js';

const SECONDS = 20;
const JVM = ['java -version'];
const DOTNET = ['dotnet --version'];
const BEAM = ['elixir --version'];

/** How to ask for the version of what runs a language's code. */
const QUESTIONS: Record<string, string[] | undefined> = {
  python: ['python --version', 'python3 --version'],
  javascript: ['node --version', 'bun --version', 'deno --version'],
  go: ['go version'],
  rust: ['rustc --version'],
  gdscript: ['godot --version'],
  shell: ['bash --version'],
  c: ['cc --version'],
  'c++': ['c++ --version'],
  'c#': DOTNET,
  'f#': DOTNET,
  java: JVM,
  kotlin: JVM,
  scala: JVM,
  groovy: JVM,
  clojure: JVM,
  elixir: BEAM,
  erlang: BEAM,
  swift: ['swift --version'],
  ruby: ['ruby --version'],
  php: ['php --version'],
  perl: ['perl --version'],
  lua: ['lua -v'],
  dart: ['dart --version'],
  haskell: ['ghc --version'],
  julia: ['julia --version'],
  r: ['R --version'],
  zig: ['zig version'],
};

/** Variables that choose a toolchain, or change what tests see. */
const STEERING =
  /^(ImageOS|TZ|LANG|LC_ALL|CC|CXX|C(XX)?FLAGS|UV_(PYTHON|RESOLUTION)|(PYENV|NODENV|ASDF_\w+|MISE_\w+)_VERSION|CONDA_DEFAULT_ENV|TOXENV|PYTEST_ADDOPTS|PYTHON(WARNINGS|OPTIMIZE|UTF8|_GIL)|DJANGO_SETTINGS_MODULE|NODE_(ENV|OPTIONS)|GO(OS|ARCH|FLAGS|TOOLCHAIN|EXPERIMENT|DEBUG)|CGO_ENABLED|RUSTUP_TOOLCHAIN|RUSTFLAGS|CARGO_BUILD_TARGET)$/;

/** Asked outside the repository, whose own choice of toolchain is part of its commit. */
async function ask(question: string): Promise<string | null> {
  const argv = question.split(' ');
  const env = { ...auditedEnvironment(process.env), RUSTUP_AUTO_INSTALL: '0' };
  if (!findProgram(argv[0] ?? '', env)) return null;
  const { stdout, stderr } = await runProcess(
    { argv, cwd: os.tmpdir(), env },
    { seconds: SECONDS, signal: new AbortController().signal, log: null },
  );
  return `${stdout}${stderr}`.trim();
}

/** What a program on PATH says of its version; null when there is none. */
export const answerTo = memoize(ask);

/** Equal on machines that would run code of these languages alike. */
export async function describeMachine(languages: Iterable<string | null>): Promise<unknown[]> {
  const questions = [...new Set(languages)].flatMap((name) => QUESTIONS[name ?? ''] ?? []).sort();
  const system = readText('/etc/os-release')?.match(/^(ID|VERSION_ID)=.*/gm);
  return [
    process.platform,
    process.arch,
    system ?? os.release(),
    Object.entries(process.env)
      .filter(([name]) => STEERING.test(name))
      .sort(),
    await Promise.all(questions.map(answerTo)),
  ];
}
