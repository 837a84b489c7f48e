import fs from 'node:fs';
import path from 'node:path';
import { getInput } from '@actions/core';
import type { AuditOptions } from '../audit/run/run.js';
import { parseCategories, parsePhases, parseShards } from '../config/choices.js';
import { booleanOf } from '../config/values.js';
import type { Options } from '../engine/options.js';
import { asStrings } from '../formats/json.js';
import { AUDIT_FAIL_ON, LEVELS } from '../model/audit.js';
import { FAIL_ON, GATES, INSTALL } from '../model/choices.js';
import { messageOf, UsageError } from '../model/errors.js';
import type { WorkOptions } from '../work/options.js';
import { placeInMatrix } from './identity.js';

const COMMANDS = ['check', 'plan', 'merge', 'audit', 'work'] as const;

export type Inputs = ReturnType<typeof readInputs>;

const text = (name: string) => getInput(name) || undefined;

/** Undefined when the input is empty, so that the config decides. */
function read<Value>(name: string, parse: (given: string) => Value | undefined, remedy?: string) {
  const given = text(name);
  const value = given === undefined ? undefined : parse(given);
  if (given === undefined || value !== undefined) return value;
  throw new UsageError(`The input ${name} is "${given}". Write ${remedy}.`);
}

const flag = (name: string) => read(name, booleanOf, 'true or false');

const count = (name: string) =>
  read(name, (given) => (/^\d+$/.test(given) ? Number(given) : undefined), 'a whole number');

function choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
  const parse = (given: string) => values.find((value) => value === given.toLowerCase());
  return read(name, parse, `one of: ${values.join(', ')}`);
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

function auditInputs(command: string): Omit<AuditOptions, 'folder'> {
  return {
    categories: read('categories', parseCategories),
    severity: choice('severity', LEVELS),
    failOn: command === 'audit' ? choice('fail-on', AUDIT_FAIL_ON) : undefined,
    fileIssues: flag('file-issues'),
    dryRun: flag('dry-run'),
    maxIssues: count('max-issues'),
  };
}

function workInputs(workspace: string): Omit<WorkOptions, 'folder'> {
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

export function readInputs(workspace: string) {
  const inWorkspace = (name: string) => read(name, (given) => path.resolve(workspace, given));
  const folder = inWorkspace('working-directory') ?? workspace;
  const command = choice('command', COMMANDS) ?? 'check';
  return {
    command,
    audit: auditInputs(command),
    work: workInputs(workspace),
    /** The folders to merge. */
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
      phases: read('phases', parsePhases),
      base: text('base'),
      gate: choice('gate', GATES),
      config: read('config', (given) => configPath(given, folder, workspace)),
      project: list('project'),
      shards: read('shards', parseShards),
      outputDir: inWorkspace('output-dir'),
      failOn: command === 'audit' ? undefined : choice('fail-on', FAIL_ON),
      install: choice('install', INSTALL),
      cache: flag('cache'),
      agent: text('agent'),
      key: text('key')?.replace(/\s+/g, ' '),
      matrix: placeInMatrix(text('matrix'), text('project') !== undefined),
    } satisfies Options,
  };
}

/** From the working directory, as a `run` step would read it; else from the workspace. */
function configPath(given: string, folder: string, workspace: string): string {
  const candidates = [folder, workspace].map((start) => path.resolve(start, given));
  return candidates.find((file) => fs.existsSync(file)) ?? path.resolve(folder, given);
}
