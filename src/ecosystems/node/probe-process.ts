import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import type { CheckContext } from '../../kit/check.js';
import { absolute } from '../../kit/project-files.js';
import { withoutSettings } from '../../system/environment.js';
import { readText } from '../../system/files.js';
import { helperPath } from '../../system/paths.js';
import { breakdown, type Attempt } from '../../system/runner.js';
import type { NodeProject } from './package-json.js';
import { nodeProgram, usesPlugAndPlay } from './tools.js';

const errorSchema = z.object({
  name: z.string(),
  code: z.string(),
  message: z.string(),
  stack: z.string(),
});

const begunSchema = z.object({
  /** Null for the import itself. */
  call: z.string().nullable(),
  kind: z.enum(['load', 'call', 'own']),
  /** Milliseconds since 1970. */
  at: z.number().optional(),
  isGuess: z.boolean().optional(),
  /** The function has no branch, so what it throws it always throws. */
  isStraight: z.boolean().optional(),
});

const eventSchema = z
  .object({
    guarded: z.boolean(),
    begin: begunSchema,
    blocked: z.string(),
    error: errorSchema,
    exit: z.object({ code: z.number(), stack: z.string() }),
    end: z.boolean(),
    skipped: z.object({ call: z.string(), why: z.string() }),
    finished: z.boolean(),
  })
  .partial();

export type Thrown = z.infer<typeof errorSchema>;
export type Begun = z.infer<typeof begunSchema>;
export type ProbeEvent = z.infer<typeof eventSchema>;

/** A project with the folder that its code runs from: its own, or a built copy. */
export interface Subject {
  project: NodeProject;
  /** Stands for the repository's root. */
  root: string;
}

export const folderOf = ({ project, root }: Subject) => path.join(root, project.path);

/** Runs Node under the guard, in a temporary folder and with no settings. */
export async function runGuarded(
  subject: Subject,
  { args, seconds, isTrusted = false }: { args: string[]; seconds: number; isTrusted?: boolean },
  { runner, toolbox, scratch }: CheckContext,
): Promise<Attempt & { events: ProbeEvent[] }> {
  const { project, root } = subject;
  const home = fs.mkdtempSync(path.join(scratch, 'home-'));
  const events = `${home}.jsonl`;
  const publicFiles = project.scope.files
    .filter((file) => file.includes('.env'))
    .map((file) => path.join(root, file));
  const inWorkspace = (name: string) => path.join(absolute(project, project.workspace.path), name);
  const loaders = usesPlugAndPlay(project, project.workspace.path)
    ? [
        ['--require', inWorkspace('.pnp.cjs')],
        ['--experimental-loader', inWorkspace('.pnp.loader.mjs')],
      ].filter(([, file = '']) => fs.existsSync(file))
    : [];
  const attempt = await runner.attempt(
    'A probe',
    {
      argv: [
        nodeProgram(toolbox),
        '--enable-source-maps',
        ...loaders.flat(),
        '--require',
        helperPath('probe-guard.cjs'),
        ...args,
      ],
      cwd: home,
      env: {
        ...withoutSettings(toolbox.env),
        CI: 'true',
        NO_COLOR: '1',
        QC_PROBE: JSON.stringify({ home, events, publicFiles, isTrusted }),
      },
      isSealed: true,
    },
    seconds,
  );
  const rows = (readText(events) ?? '').split('\n').filter((row) => row.endsWith('}'));
  if (rows.length === 0)
    throw breakdown('Node could not start a probe', attempt, 'Put Node 18 or later on PATH.');
  return { ...attempt, events: rows.map((row) => eventSchema.parse(JSON.parse(row))) };
}
