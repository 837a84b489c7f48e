// The files that say which variables a deployment has. They are read as text, since many are templates.
import { roleOfPath, type Codebase } from '../../rule.js';

export interface DeployFile {
  path: string;
  /** A `sample` is for people to copy or to develop with; a `workflow` may only test. */
  kind: 'deployment' | 'sample' | 'workflow';
  /** Every word in it that could name a variable, in comments too. */
  mentions: ReadonlySet<string>;
  /** With its value where that is on the same or the next line. */
  sets: ReadonlyMap<string, string>;
}

const SAMPLE = /(^|\/)(\.env(\.[\w.-]+)?|[\w.-]+\.env|env\.(example|sample|template))$/;
const WORKFLOW = /^\.github\/workflows\/.*\.ya?ml$|^\.gitlab-ci\.yml$|^\.circleci\//;
const DEPLOYMENT =
  /(^|\/)((Docker|Container)file[^/]*|[^/]*\.dockerfile|(docker-)?compose[^/]*\.ya?ml|Procfile|(fly|wrangler|netlify|railway)\.toml|(app|render|serverless|values[^/]*)\.ya?ml|vercel\.json|[^/]*task-?def[^/]*\.json|[^/]*\.(tf|tfvars|service))$/i;
const MAYBE_MANIFEST =
  /(^|\/)(k8s|kube\w*|helm|charts?|deploy\w*|manifests?|infra\w*|overlays)\/.*\.ya?ml$|(deployment|configmap|statefulset|cronjob|secrets?|k8s)[^/]*\.ya?ml$/i;
const FOR_DEVELOPERS = /\b(dev(elopment|container)?|local|test|ci|override)\b/;
const SAYS_FOR_DEVELOPERS = /^#.*\b((for|local) development\b|development\W+(setup|only))/im;
const SETTING =
  /^[ \t]*(?:- |export |ENV |Environment=)?["']?([A-Z][A-Z\d_]+)["']?[ \t]*[=:][ \t]*(.*)|^ENV ([A-Z][A-Z\d_]+) +(.*)|\bname"?[ \t]*[:=][ \t]*["']?([A-Z][A-Z\d_]+)["']?,?\s*(?:"?value"?[ \t]*[:=][ \t]*(.*))?/gm;
const INLINE_SETTING = /(?<=^(?:ENV|\w+:) .{0,200})\b([A-Z][A-Z\d_]+)=("[^"\n]*"|'[^'\n]*'|\S*)/gm;

function kindOf(path: string): DeployFile['kind'] | undefined {
  if (WORKFLOW.test(path)) return 'workflow';
  if (SAMPLE.test(path)) return 'sample';
  if (!DEPLOYMENT.test(path) && !MAYBE_MANIFEST.test(path)) return undefined;
  return FOR_DEVELOPERS.test(path) ? 'sample' : 'deployment';
}

function settingsIn(text: string): Map<string, string> {
  const matches = [...text.matchAll(SETTING), ...text.matchAll(INLINE_SETTING)];
  return new Map(
    matches.map((match) => {
      const [name = '', value = ''] = match.slice(1).filter(Boolean);
      return [name, value.replace(/ +(#.*|\\)$/, '').replace(/^["']|["'],?$/g, '')];
    }),
  );
}

async function readAll(codebase: Codebase): Promise<DeployFile[]> {
  const found: DeployFile[] = [];
  for (const path of codebase.files) {
    const kind = kindOf(path);
    const text = kind && roleOfPath(path) === 'product' ? await codebase.read(path) : null;
    if (!kind || text === null) continue;
    const mentions = new Set(text.match(/\b[A-Z][A-Z\d_]+\b/g));
    const isSample = SAYS_FOR_DEVELOPERS.test(text.slice(0, 200));
    found.push({ path, kind: isSample ? 'sample' : kind, mentions, sets: settingsIn(text) });
  }
  return found;
}

const readAlready = new WeakMap<Codebase, Promise<DeployFile[]>>();

export function deployFilesOf(codebase: Codebase): Promise<DeployFile[]> {
  const files = readAlready.get(codebase) ?? readAll(codebase);
  readAlready.set(codebase, files);
  return files;
}
