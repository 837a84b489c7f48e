import type { Check } from '../../kit/check.js';
import { fromEach } from '../../kit/project-files.js';
import { notChecked } from '../../kit/source-text.js';
import { errorAt, RULES, type Observation, type TestCase } from '../../model/outcome.js';
import { plural } from '../../model/words.js';
import { isTextResource, type GodotProject } from './project.js';
import { unquote, type ResourceText, type Section } from './resource-text.js';
import { externalReference, Resources } from './resources.js';
import { resourceId, SceneTree, UNKNOWN } from './scene-tree.js';

/** qc has no list of the engine's methods, so names like these are taken to be among them. */
const LIKE_A_BUILT_IN =
  /^(set|get|queue|add|remove|popup|emit|call|grab|release|force|reset|clear|play|stop|start|show|hide|free|update|restart|pause|resume|seek|advance|select|deselect|make|move|raise|request|cancel|accept|apply|notif\w+|propagate|print|look|rotate|translate|scale|toggle|append|insert|push|pop|scroll|sort|ensure|bake|cut|copy|paste|undo|redo|edit|unedit|erase|backspace|center|capture|invalidate|rpc|reparent)(_|$)/;

/** What keeps the engine from loading the file. */
function loadFaults(
  file: string,
  { sections, problem }: ResourceText,
  resources: Resources,
): Observation[] {
  const broken = (line: number, message: string) =>
    errorAt({ path: file, line }, RULES.sceneBroken, message);
  if (problem) return [broken(problem.line, `It does not parse: ${problem.message}`)];
  const heading = file.endsWith('.tscn') ? 'gd_scene' : 'gd_resource';
  if (sections[0]?.tag !== heading) return [broken(1, `It does not begin with [${heading}]`)];
  const nodes = sections.filter(({ tag }) => tag === 'node');
  if (heading === 'gd_scene' && nodes.length === 0) return [broken(1, 'It has no node')];

  const declared = new Set(
    sections.map(({ tag, attributes }) => `${tag} ${unquote(attributes.id)}`),
  );
  const values = sections.flatMap(({ attributes, properties, line }) => [
    { value: attributes.instance ?? '', line },
    ...properties,
  ]);
  const undeclared = values.flatMap(({ value, line }) =>
    (value.includes('Resource(')
      ? [...value.matchAll(/(?:Ext|Sub)Resource\([^)]*\)|"(?:[^"\\]|\\.){0,5000}"/gs)]
      : []
    ).flatMap(([use]) => {
      const wanted = resourceId(use);
      return wanted && !declared.has(`${wanted.tag} ${wanted.id}`)
        ? broken(line, `${use} is not declared`)
        : [];
    }),
  );
  const missing = sections
    .filter(
      ({ tag, attributes }) =>
        tag === 'ext_resource' && /^(\w*Script|PackedScene)$/.test(unquote(attributes.type)),
    )
    .flatMap((section) => {
      const resolved = resources.resolve(externalReference(section, file));
      return resolved.file === null && !resolved.excuse ? broken(section.line, resolved.fault) : [];
    });
  const roots = nodes.slice(1).filter(({ attributes }) => attributes.parent === undefined);
  return [
    ...missing,
    ...undeclared,
    ...roots.map(({ line, attributes }) =>
      broken(line, `The node ${attributes.name} has no parent`),
    ),
  ];
}

/** The scene loads with these, and goes wrong later. */
function wiringFaults(file: string, { tag, attributes, line }: Section, tree: SceneTree) {
  const faults = (rule: string, message: string) => [errorAt({ path: file, line }, rule, message)];
  const lacks = (key: string) =>
    attributes[key] !== undefined && tree.find(file, unquote(attributes[key])) === null;
  if (tag === 'node' && lacks('parent'))
    return faults(
      'node-parent',
      `The parent ${attributes.parent} of ${attributes.name} does not exist`,
    );
  if (tag !== 'connection') return [];
  const fault = (what: string) =>
    faults('signal-connection', `The signal ${attributes.signal} is connected ${what}`);
  const end = ['from', 'to'].find(lacks);
  if (end) return fault(`${end} ${attributes[end]}, a node that does not exist`);
  const [target, method] = [tree.find(file, unquote(attributes.to)), unquote(attributes.method)];
  const isMissing = target && target !== UNKNOWN && tree.defines(target.script, method) === false;
  return isMissing && !LIKE_A_BUILT_IN.test(method)
    ? fault(`to ${method}(), which the node ${attributes.to} does not have`)
    : [];
}

export function scenes(project: GodotProject): Check | null {
  const files = project.sources.filter(isTextResource);
  if (files.length === 0) return null;
  return {
    phase: 'ui',
    tool: 'qc',
    reason: 'scenes and resources must parse, with their scripts and signal handlers in place',
    preview: [`read <${plural(files.length, 'file')}>`],
    async run({ toolbox, runner }) {
      const resources = await Resources.of(project, toolbox);
      const tree = new SceneTree(project, resources);
      const cases: TestCase[] = [];
      const findings = await fromEach(files, runner, 'Reading the scenes', (file) => {
        const parsed = project.resource(file);
        const faults = parsed && [
          ...loadFaults(file, parsed, resources),
          ...parsed.sections.flatMap((section) => wiringFaults(file, section, tree)),
        ];
        const status = !faults ? 'skipped' : faults.length > 0 ? 'failed' : 'passed';
        cases.push({ name: file, path: file, status });
        return faults ?? [notChecked(file, 'Not read: too large, or kept in Git LFS')];
      });
      return { findings, cases };
    },
  };
}
