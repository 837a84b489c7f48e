import type { CodebaseRule, PlacedHit, Rule, SourceFile } from '../rule.js';
import { classify, roleOfPath } from '../rule.js';
import { deployFilesOf, type DeployFile } from './config-divergence/deploy-files.js';
import { variableReadsIn, type VariableRead } from './config-divergence/variable-reads.js';

const LANGUAGES = ['python', 'javascript', 'shell', 'go', 'rust', 'csharp'] as const;
/** Set by the system, a CI runner or a hosting platform. */
const AMBIENT =
  /^(HOME|PATH|USER\w*|PWD|SHELL|TERM|LANG|TE?MP\w*|HOSTNAME|PORT|CI|NODE_ENV|\w*APPDATA|SYSTEMROOT|WINDIR|PROGRAM\w+|OUT_DIR|TARGET|PROFILE|VIRTUAL_ENV|AWS_(REGION|LAMBDA\w+)|(GITHUB|RUNNER|INPUT|CI|CARGO|XDG|VERCEL|KUBERNETES|NPM|BASH)_\w+)$/;
/** A default for one of these is a silent fallback, whatever the deploy files say. */
const SECRET = /SECRET|PASSWORD|PASSWD|TOKEN|CREDENTIAL|(^|_)(KEY|PASS|SALT)$/;
const RESOURCE =
  /(^|_)(URL|URI|DSN|ENDPOINT|HOST|ADDR|BUCKET|QUEUE|TOPIC|BROKER|DATABASE|DB|DB_NAME)$/;
const FOR_DEVELOPMENT =
  /localhost|127\.0\.0\.1|^sqlite:|:memory:|\b(dev|development|(?<!usr\/)local|test|sandbox|staging|mock)\b/i;
const MODE = /(^|_)(ENV|ENVIRONMENT|MODE|STAGE|BACKEND|DRIVER|PROVIDER)$/;

function readsThat(...needs: VariableRead['need'][]) {
  return (file: SourceFile) => {
    const reads = roleOfPath(file.path) === 'product' ? variableReadsIn(file) : [];
    return reads.filter((read) => needs.includes(read.need) && !AMBIENT.test(read.name));
  };
}

const firstOfEach = (reads: VariableRead[]) =>
  new Map(reads.toSorted((a, b) => b.line - a.line).map((read) => [read.name, read])).values();

const plainly = (value: string) => value.toLowerCase().replace('127.0.0.1', 'localhost');

function divergence(path: string, read: VariableRead, files: DeployFile[]): PlacedHit[] {
  const { name, line, fallback = '' } = read;
  const differing = files.filter(({ sets, kind }) => {
    // `${PORT:-80}` stands for its default.
    const value = sets
      .get(name)
      ?.replace(/\$\{\w+:?-([^{}]*)\}/g, (_, own: string) => own || fallback);
    return kind !== 'sample' && value !== undefined && plainly(value) !== plainly(fallback);
  });
  const setter =
    differing.find(({ kind }) => kind === 'deployment') ??
    differing.find((file) => /deploy|release/.test(file.path));
  if (!setter || fallback === '' || SECRET.test(name) || classify(path).is('tooling')) return [];
  const misleads =
    (name.endsWith('DEBUG') && /^(true|1)$/i.test(fallback)) ||
    (RESOURCE.test(name) && !/^(0\.0\.0\.0$|::$|https:)/.test(fallback)) ||
    ((RESOURCE.test(name) || MODE.test(name)) && FOR_DEVELOPMENT.test(fallback));
  const isListenAddress =
    /^(HOST|\w*(LISTEN|BIND)\w*)$/.test(name) || setter.sets.get(name) === '0.0.0.0';
  const isForBuild = setter.kind === 'workflow' && !setter.path.includes('deploy');
  const isSure =
    misleads && !read.isInCase && !isListenAddress && !isForBuild && !path.endsWith('.sh');
  const message = `\`${name}\` is set in ${setter.path}, but a deployment that lacks it silently gets another value`;
  return [{ path, at: { line }, level: isSure ? 'medium' : 'low', message }];
}

const deployedVariableDefault: CodebaseRule<VariableRead[]> = {
  id: 'deployed-variable-default',
  level: 'medium',
  languages: LANGUAGES,
  description:
    'An environment variable that a deploy file (Dockerfile, Compose, Kubernetes, Helm, Terraform, a deploy workflow) sets, and that the code reads with a different default. It ranks medium when the default names a service or a development setting, else low, as also in shell scripts. Empty defaults, and those that agree with the deploy file, are left alone.',
  recommendation:
    'Require the variable and fail at start-up without it; put the value for development into a sample `.env` file.',
  collect: readsThat('defaulted'),
  async conclude(facts, codebase) {
    const files = await deployFilesOf(codebase);
    return [...facts].flatMap(([path, reads]) =>
      [...firstOfEach(reads)].flatMap((read) => divergence(path, read, files)),
    );
  },
};

const undeployedVariable: CodebaseRule<VariableRead[]> = {
  id: 'undeployed-variable',
  level: 'low',
  languages: LANGUAGES,
  description:
    'An environment variable that the code cannot run without, and that no deploy file, workflow or sample `.env` file mentions. Projects without deploy files, variables that the system or the code itself sets, and reads under a condition are left alone.',
  recommendation:
    'Set the variable in the deploy files, or list it in the sample `.env` file if it is supplied by hand.',
  collect: readsThat('required', 'sets'),
  async conclude(facts, codebase) {
    const files = await deployFilesOf(codebase);
    const own = files.filter(({ kind, path }) => kind !== 'workflow' || path.includes('deploy'));
    if (own.length === 0) return [];
    const setByCode = new Set(
      [...facts.values()].flat().flatMap(({ name, need }) => (need === 'sets' ? name : [])),
    );
    return [...facts].flatMap(([path, reads]) =>
      [...firstOfEach(reads)]
        .filter(
          ({ name }) => !setByCode.has(name) && !files.some(({ mentions }) => mentions.has(name)),
        )
        .map(({ name, line }): PlacedHit => ({
          path,
          at: { line },
          message: `\`${name}\` is required here, but no deploy file sets it`,
        })),
    );
  },
};

export const configDivergence: Rule[] = [deployedVariableDefault, undeployedVariable];
