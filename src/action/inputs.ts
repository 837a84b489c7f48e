import fs from 'node:fs';
import path from 'node:path';
import { getInput } from '@actions/core';
import { readBoolean } from '../config/values.js';
import type { AuditOptions } from '../audit/run/run.js';
import { parseCategories, parsePhases, parseShards } from '../config/choices.js';
import type { Options } from '../engine/options.js';
import { asStrings } from '../formats/json.js';
import { AUDIT_FAIL_ON, LEVELS } from '../model/audit.js';
import { FAIL_ON, GATES, INSTALL } from '../model/choices.js';
import { messageOf, UsageError } from '../model/errors.js';
import type { WorkOptions } from '../work/options.js';
import { placeInMatrix } from './identity.js';

const COMMANDS = ['check', 'plan', 'merge', 'audit', 'work'] as const;

export interface Inputs {
  command: (typeof COMMANDS)[number];
  /** The folders to merge. */
  results: string[];
  summary: boolean;
  options: Options;
  audit: Omit<AuditOptions, 'folder'>;
  work: Omit<WorkOptions, 'folder'>;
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

/** One on each line, or a JSON array, as a matrix hands them on. */
function list(name: string): string[] | undefined {
  const value = text(name);
  if (!value || !/^\[\s*"/.test(value)) return value?.split(/\s*\n\s*/);
  try {
    return asStrings(JSON.parse(value));
  } catch (error) {
    throw new UsageError(
      `The input ${name} is no JSON array (${messageOf(error)}). Write one folder on each line.`,
    );
  }
}

function count(name: string): number | undefined {
  const value = text(name);
  if (value === undefined || /^\d+$/.test(value))
    return value === undefined ? value : Number(value);
  throw new UsageError(`The input ${name} is "${value}". Write a whole number.`);
}

function auditInputs(command: Inputs['command']): Inputs['audit'] {
  const categories = text('categories');
  return {
    categories: categories === undefined ? undefined : parseCategories(categories),
    severity: choice('severity', LEVELS),
    failOn: command === 'audit' ? choice('fail-on', AUDIT_FAIL_ON) : undefined,
    fileIssues: flag('file-issues'),
    dryRun: flag('dry-run'),
    maxIssues: count('max-issues'),
  };
}

function workInputs(workspace: string): Inputs['work'] {
  const file = text('workstreams');
  return {
    file: file && path.resolve(workspace, file),
    task: text('task'),
    fromAudit: flag('from-audit'),
    untilClean: flag('until-clean'),
    review: flag('review'),
    maxWorkstreams: count('max-workstreams'),
    single: flag('single'),
    recipe: text('recipe'),
    set: list('set'),
    branchPrefix: text('branch-prefix'),
    push: flag('push'),
    cleanup: flag('cleanup'),
  };
}

export function readInputs(workspace: string): Inputs {
  const inWorkspace = (name: string) =>
    text(name) ? path.resolve(workspace, getInput(name)) : undefined;
  const folder = inWorkspace('working-directory') ?? workspace;
  const [phases, config, shards] = [text('phases'), text('config'), text('shards')];
  const command = choice('command', COMMANDS) ?? 'check';
  return {
    command,
    audit: auditInputs(command),
    work: workInputs(workspace),
    results: list('results')?.map((each) => path.resolve(workspace, each)) ?? [],
    summary: flag('summary') ?? true,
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
      project: list('project'),
      shards: shards === undefined ? undefined : parseShards(shards),
      outputDir: inWorkspace('output-dir'),
      failOn: command === 'audit' ? undefined : choice('fail-on', FAIL_ON),
      install: choice('install', INSTALL),
      cache: flag('cache'),
      agent: text('agent'),
      key: text('key')?.replace(/\s+/g, ' '),
      matrix: placeInMatrix(text('matrix'), text('project') !== undefined),
    },
  };
}

/** From the working directory, as a `run` step would read it; else from the workspace. */
function configPath(given: string, folder: string, workspace: string): string {
  const candidates = [folder, workspace].map((start) => path.resolve(start, given));
  return candidates.find((file) => fs.existsSync(file)) ?? path.resolve(folder, given);
}
