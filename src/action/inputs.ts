import fs from 'node:fs';
import path from 'node:path';
import { getInput } from '@actions/core';
import { readBoolean } from '../config/values.js';
import { parsePhases, type Options } from '../engine/options.js';
import { FAIL_ON, GATES, INSTALL } from '../model/choices.js';
import { UsageError } from '../model/errors.js';

export interface Inputs {
  options: Options;
  token: string;
  comment: boolean;
}

const text = (name: string) => getInput(name) || undefined;

/** Undefined when the input is empty, so that the config decides. */
function flag(name: string): boolean | undefined {
  const value = readBoolean(text(name));
  if (value === undefined || typeof value === 'boolean') return value;
  throw new UsageError(`The input ${name} is "${text(name)}". Write true or false.`);
}

function choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
  const value = text(name)?.toLowerCase();
  if (value === undefined || values.includes(value as Value)) return value as Value | undefined;
  throw new UsageError(`The input ${name} is "${text(name)}". Write one of: ${values.join(', ')}.`);
}

export function readInputs(workspace: string): Inputs {
  choice('command', ['check']);
  const inWorkspace = (name: string) =>
    text(name) ? path.resolve(workspace, getInput(name)) : undefined;
  const folder = inWorkspace('working-directory') ?? workspace;
  const [phases, config] = [text('phases'), text('config')];
  return {
    token: getInput('token'),
    comment: flag('comment') ?? false,
    options: {
      folder,
      quick: flag('quick'),
      changedOnly: flag('changed-only'),
      failFast: flag('fail-fast'),
      fix: flag('fix'),
      phases: phases === undefined ? undefined : parsePhases(phases),
      base: text('base'),
      gate: choice('gate', GATES),
      config: config && configPath(config, folder, workspace),
      project: text('project'),
      outputDir: inWorkspace('output-dir'),
      failOn: choice('fail-on', FAIL_ON),
      install: choice('install', INSTALL),
      cache: flag('cache'),
    },
  };
}

/** From the working directory, as a `run` step would read it; else from the workspace. */
function configPath(given: string, folder: string, workspace: string): string {
  const candidates = [folder, workspace].map((start) => path.resolve(start, given));
  return candidates.find((file) => fs.existsSync(file)) ?? path.resolve(folder, given);
}
