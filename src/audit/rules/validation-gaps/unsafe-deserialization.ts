import { valueOf } from '../../reading/local-values.js';
import { Trace } from '../../reading/origins.js';
import { wordSet } from '../../reading/stakes.js';
import { isChecked } from '../../reading/value-checks.js';
import type { FileRule, Hit, Level, SourceFile } from '../../rule.js';
import { Call, classify } from '../../rule.js';

const UNPICKLES =
  /^((c?[pP]ickle|_pickle|dill|cloudpickle|marshal)\.loads?|jsonpickle\.decode|(node-serialize|serialize-to-js|funcster)\.(unserialize|deserialize|deepDeserialize))$/;
const FROM_NETWORK = /\.(recv|content|body)\b|urlopen|upload/;

function pickleLevel(file: SourceFile, { args: [data], node }: Call): Level | undefined {
  if (!data || /\.dumps\(/.test(data.text)) return undefined;
  if (/compare_digest|verify/.test(file.functionAround(node)?.node.text ?? '')) return undefined;
  if (FROM_NETWORK.test(valueOf(file, data).text)) return 'high';
  // A file at a place that the code chose itself is mostly its own cache.
  const opening = data.closest('with_statement')?.find('call')[0] ?? valueOf(file, data);
  const place = opening.text.startsWith('open(') ? new Call(opening).args[0] : undefined;
  if (place && new Trace(file, place).origin !== 'caller') return 'low';
  // A file that also writes pickles most likely reads its own.
  return /(ickle|dill|marshal)(\.dumps?\(| import .*\bdump)/.test(file.text) ? 'low' : 'medium';
}

function yamlLevel(file: SourceFile, { name, args }: Call): Level | undefined {
  if (name.startsWith('unsafe')) return 'high';
  const loader = args[1]?.text ?? '';
  if (/\bC?(Unsafe)?Loader$/.test(loader) && !/SafeLoader as/.test(file.text)) return 'high';
  return loader === '' ? 'medium' : undefined;
}

/** `eval` in place of a parser. Evaluating the program's own code is another matter. */
function evalLevel(file: SourceFile, { name, args: [data, scope] }: Call): Level | undefined {
  if (!data || scope) return undefined;
  if (name !== 'eval' && !/^["'`]return /.test(data.text)) return undefined;
  const trace = new Trace(file, data);
  const { origin } = trace;
  if (origin === 'safe') return undefined;
  if (isChecked(file, data, trace) || classify(file.path).is('tooling')) return 'low';
  const isReceived =
    FROM_NETWORK.test(data.text) || trace.steps.some(({ text }) => /^resp|body/i.test(text));
  const isHandedIn = origin === 'caller' && file.functionAround(data)?.name !== '';
  return isHandedIn || isReceived ? 'medium' : 'low';
}

function levelOf(file: SourceFile, call: Call): Level | undefined {
  const name = file.qualifiedName(call);
  const [data] = call.args;
  const isCode =
    /^(eval|Function|vm\.runIn\w+)$/.test(name) || (name === 'exec' && file.language === 'python');
  const isYaml =
    file.language === 'python' &&
    /^yaml\.(unsafe_)?load(_all)?$/.test(name) &&
    !file.text.includes('ruamel');
  const allowsPickle =
    call.option('allow_pickle')?.text === 'True' || call.option('weights_only')?.text === 'False';
  const ofPickle = UNPICKLES.test(name) ? pickleLevel(file, call) : undefined;
  const level = isYaml ? yamlLevel(file, call) : ofPickle;
  if ((isCode || level) && data && new Trace(file, data).origin === 'request') return 'critical';
  if (level && classify(file.path).is('tooling')) return 'low';
  return isCode ? evalLevel(file, call) : allowsPickle ? 'low' : level;
}

const CALLS = wordSet(`load loads load_all unsafe_load unsafe_load_all decode eval exec Function
  runInNewContext runInThisContext unserialize deserialize deepDeserialize`);
const mayRunCode = (what: string) => `\`${what}\` can run code that is hidden in the data it reads`;

const FORMATTERS = [
  'BinaryFormatter',
  'SoapFormatter',
  'NetDataContractSerializer',
  'LosFormatter',
];

function* dotnetHits(file: SourceFile): Iterable<Hit> {
  if (file.text.includes('Deserialize('))
    for (const { node, name } of file.callsNamed(...FORMATTERS))
      yield { at: node, level: 'high', message: mayRunCode(name) };
  if (!file.text.includes('TypeNameHandling') || file.text.includes('SerializationBinder')) return;
  for (const node of file.nodes('member_access_expression'))
    if (/^TypeNameHandling\.(All|Auto|Objects|Arrays)$/.test(node.text))
      yield { at: node, message: `\`${node.text}\` lets the data choose which types are created` };
}

function godotHits(file: SourceFile): Hit[] {
  const level = file.callsNamed('store_var').length > 0 ? 'low' : 'medium';
  return file
    .callsNamed('bytes_to_var_with_objects', 'get_var', 'bytes2var', 'base64_to_variant')
    .filter(({ name, args }) => name.endsWith('objects') || args.at(-1)?.text === 'true')
    .map(({ node, name }) => ({ at: node, level, message: mayRunCode(name) }));
}

export const unsafeDeserialization: FileRule = {
  id: 'unsafe-deserialization',
  level: 'medium',
  highest: 'critical',
  languages: ['python', 'javascript', 'csharp', 'gdscript'],
  description:
    "Reading data with something that can run code in it: pickle, `yaml.load` without a safe loader, `eval`, node-serialize, `BinaryFormatter`, `TypeNameHandling` or Godot's object decoding; critical when the data comes from a request. Signed data is left alone, and a module that reads what it wrote itself, or a file of its own choice, ranks low, as do build scripts.",
  recommendation:
    'Use a format that holds only data, such as JSON or `yaml.safe_load`, and check its shape after parsing.',
  check(file) {
    if (file.language === 'csharp') return dotnetHits(file);
    if (file.language === 'gdscript') return godotHits(file);
    return file.callsNamed(...CALLS).flatMap((call) => {
      const level = levelOf(file, call);
      return level ? { at: call.node, level, message: mayRunCode(call.callee.slice(-40)) } : [];
    });
  },
};
