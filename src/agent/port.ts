// The one way to an agent: a prompt on stdin, work in its folder, an answer on stdout.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'shell-quote';
import type * as z from 'zod';
import { CheckError, messageOf, UsageError } from '../model/errors.js';
import { firstLine } from '../model/words.js';
import { findProgram, keepingWindowsPaths, throughShell } from '../system/command-line.js';
import type { Variables } from '../system/environment.js';
import { breakdown, Runner, type Machine } from '../system/runner.js';
import { presetNamed, type Preset, type Rights } from './presets.js';

export interface Request {
  /** Such as `review`; the agent gets it as QC_AGENT_TASK. */
  task: string;
  prompt: string;
  cwd: string;
  /** By default, only to read. Only a preset is held to them. */
  rights?: Rights;
  seconds?: number;
}

/** The agent works elsewhere, so files that its command names are found from here. */
function argumentsOf(line: string, env: Variables): string[] {
  const words = /[$`*?~|&;<>()\n]/.test(line.replace(/'[^']*'/g, ''))
    ? null
    : parse(keepingWindowsPaths(line));
  if (!words?.every((word) => typeof word === 'string') || /^\w+=/.test(line))
    return throughShell(line);
  const argv = words.map((word) =>
    /[./\\]/.test(word) && fs.statSync(word, { throwIfNoEntry: false })?.isFile()
      ? path.resolve(word)
      : word,
  );
  if (!findProgram(argv[0] ?? '', env))
    throw new UsageError(
      `The agent's program "${words[0] ?? ''}" cannot be started. Install it, or check --agent.`,
    );
  return argv;
}

/** The whole text, else its last fenced block, else what lies between its outer braces. */
function jsonIn(text: string): unknown {
  const fenced = [...text.matchAll(/^```\w*\n([\s\S]*?)^```/gm)].at(-1)?.[1];
  const braced = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
  return JSON.parse(/^\s*\{[\s\S]*\}\s*$/.test(text) ? text : (fenced ?? (braced || text)));
}

export class Agent {
  calls = 0;
  /** A preset's name, else "custom": a command line may hold a key. */
  readonly name: string;
  private readonly argv: string[];
  private readonly preset: Preset | undefined;

  /** `machine.env` holds no token of ours. */
  constructor(
    command: string,
    private readonly machine: Machine,
    private readonly seconds: number,
  ) {
    this.preset = presetNamed(command.trim());
    this.name = this.preset ? command.trim() : 'custom';
    this.argv = argumentsOf(command.trim(), machine.env);
  }

  /** Throws a CheckError when the agent fails, hangs or says nothing. */
  async tell(request: Request): Promise<string> {
    const { task, prompt, cwd, rights = 'read', seconds = this.seconds } = request;
    this.calls++;
    const runner = new Runner(this.machine, { seconds, key: 'timeouts.agent' });
    const argv = [...this.argv, ...(this.preset?.args(rights, cwd) ?? [])];
    const remedy =
      "Run the agent's command by hand with a short prompt; its log has what it printed.";
    const env = { ...this.preset?.env, QC_AGENT_TASK: task };
    const finished = await runner.succeed('The agent', { argv, cwd, input: prompt, env }, remedy);
    if (!finished.stdout.trim()) throw breakdown('The agent gave no answer', finished, remedy);
    return finished.stdout;
  }

  /** Also throws when the answer is not of the schema. */
  async ask<Answer>(request: Request, schema: z.ZodType<Answer>): Promise<Answer> {
    const text = await this.tell(request);
    const refuse = (why: string) =>
      new CheckError(`The agent's answer ${why}`, {
        remedy: 'Its log has the answer. It must be one JSON object, as the prompt asks.',
      });
    let value: unknown;
    try {
      value = jsonIn(text);
    } catch (error) {
      throw refuse(`is no JSON (${firstLine(messageOf(error))})`);
    }
    const { data, error } = schema.safeParse(value);
    if (!error) return data;
    const [issue] = error.issues;
    throw refuse(`has the wrong shape (${issue?.path.join('.')}: ${issue?.message})`);
  }
}
