import { statementsOf } from '../../reading/code.js';
import { isMeant } from '../../reading/results.js';
import type { FileRule, FunctionInfo, Node, SourceFile } from '../../rule.js';
import { returnsVoid } from '../../rule.js';

/** Unity and Godot call these by name. */
const ENGINE_CALLBACK = /^(Start|Awake|(Fixed|Late)?Update|On(Enable|Disable|Destroy)|_[A-Z]\w+)$/;

function mustBeVoid(file: SourceFile, { node, name, parameters }: FunctionInfo): boolean {
  if (parameters.some(({ text }) => /EventArgs\b|\bsender$|^object\?? state$/.test(text)))
    return true;
  if (/^On\w+ed$/.test(name)) return true;
  if (node.children.some(({ text }) => text === 'override' || text === 'partial')) return true;
  if (ENGINE_CALLBACK.test(name) && /\b(UnityEngine|Godot)\b/.test(file.text)) return true;
  // Godot's way to write a sequence in time.
  if (node.text.includes('await ToSignal(')) return true;
  const isPassedAsDelegate = new RegExp(`(\\+=|[(,:])\\s*(this\\.)?${name}\\s*[;,)]`);
  return isPassedAsDelegate.test(file.text);
}

function catchesEverything({ body }: FunctionInfo): boolean {
  const waiting = statementsOf(body).filter((each) => each.has('await_expression'));
  const isGuarded = ({ type, text }: Node) =>
    type === 'try_statement' && /catch\s*(\{|\(Exception\b)/.test(text);
  return waiting.length > 0 && waiting.every(isGuarded);
}

export const asyncVoid: FileRule = {
  id: 'async-void',
  level: 'medium',
  languages: ['csharp'],
  description:
    'An `async void` method: no caller can wait for it, and an exception in it ends the process. Event handlers, overrides, engine callbacks and methods that catch everything are left alone.',
  recommendation: 'Return `Task`, and await it.',
  check: (file) =>
    file.functions
      .filter((each) => each.isAsync && returnsVoid(each))
      .filter((each) => !mustBeVoid(file, each) && !catchesEverything(each) && !isMeant(each.at))
      .map(({ name, at }) => ({
        at,
        message: `\`${name}\` is async void, so no caller can wait for it or catch its exceptions`,
      })),
};
