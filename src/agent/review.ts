import type * as z from 'zod';
import type { Config } from '../config/schema.js';
import type { AgentSummary } from '../model/audit-summary.js';
import { reaches, type Category } from '../model/audit.js';
import { CheckError } from '../model/errors.js';
import type { Progress } from '../model/progress.js';
import { locateEvidence } from './evidence.js';
import type { Agent } from './port.js';
import {
  reviewPrompt,
  reviewSchema,
  VALIDATORS,
  votePrompt,
  votesSchema,
  type Claim,
} from './review-prompts.js';
import { splitIntoSections, type Section } from './sections.js';

export type ReviewSettings = Pick<
  Config['audit'],
  'validation_threshold' | 'min_cycles' | 'max_cycles' | 'max_agent_calls'
>;

export interface ReviewSubject {
  /** A copy of the code, in which the agent works. */
  folder: string;
  files: readonly { path: string; lines: number }[];
  read(file: string): string | null;
  categories: readonly Category[];
  /** What the rules found. */
  known: readonly { path: string; line: number; message: string; category: Category }[];
}

const ROLES = Object.keys(VALIDATORS) as (keyof typeof VALIDATORS)[];
const MOST_SECTIONS = 12;
const MOST_PER_VOTE = 40;

/** After the least number of cycles, only this earns another. */
const isWorthAnotherCycle = (found: readonly Pick<Claim, 'level'>[]) =>
  found.some(({ level }) => reaches(level, 'high')) ||
  found.filter(({ level }) => level === 'medium').length > 3;

/** Has the agent review the code in cycles, and keeps what its validators confirm. */
export class Review {
  readonly confirmed: Claim[] = [];
  /** Each makes the audit incomplete. */
  readonly errors: string[] = [];
  readonly notices: string[] = [];
  private readonly counts = { cycles: 0, proposed: 0, rejected: 0, unfounded: 0 };
  private readonly considered: Claim[] = [];
  private readonly sections: Section[];

  constructor(
    private readonly agent: Agent,
    private readonly subject: ReviewSubject,
    private readonly settings: ReviewSettings,
    private readonly progress: Progress,
  ) {
    const perCycle = Math.floor(settings.max_agent_calls / settings.max_cycles) - ROLES.length;
    const most = Math.max(1, Math.min(MOST_SECTIONS, perCycle));
    this.sections = splitIntoSections(subject.files, most);
  }

  get summary(): AgentSummary {
    const { name, calls } = this.agent;
    const { max_agent_calls: budget } = this.settings;
    const [sections, confirmed] = [this.sections.length, this.confirmed.length];
    return { name, calls, budget, sections, ...this.counts, confirmed };
  }

  async run(): Promise<void> {
    const { min_cycles: least, max_cycles: most, max_agent_calls: budget } = this.settings;
    for (let cycle = 1; cycle <= most && this.sections.length > 0; cycle++) {
      if (!this.canAfford(this.sections.length + ROLES.length)) {
        const message = `The budget of ${budget} agent calls ran out before cycle ${cycle}. Raise audit.max_agent_calls.`;
        return void (cycle > least ? this.notices : this.errors).push(message);
      }
      this.counts.cycles = cycle;
      const answers = await Promise.all(
        this.sections.map((section) => this.review(section, cycle)),
      );
      const claims = answers.flat().flatMap((claim) => this.admit(claim) ?? []);
      const found = await this.validate(claims, cycle);
      this.confirmed.push(...found);
      // An agent that failed would only fail again, at a price.
      if (this.errors.length > 0 || (cycle >= least && !isWorthAnotherCycle(found))) return;
    }
  }

  private canAfford(calls: number): boolean {
    return this.agent.calls + calls <= this.settings.max_agent_calls;
  }

  /** Null for a call that failed, which is then an error and no answer. */
  private async ask<Answer>(
    label: string,
    task: string,
    prompt: string,
    schema: z.ZodType<Answer>,
  ): Promise<Answer | null> {
    this.progress.start(label);
    try {
      const answer = await this.agent.ask({ task, prompt, cwd: this.subject.folder }, schema);
      this.progress.finish(label, 'done', '');
      return answer;
    } catch (error) {
      if (!(error instanceof CheckError)) throw error;
      this.progress.finish(label, 'broke', error.message);
      this.errors.push(`${error.message}, in ${label}. ${error.details.remedy}`);
      return null;
    }
  }

  private async review(section: Section, cycle: number): Promise<Claim[]> {
    const own = new Set(section.files);
    const known = [...this.considered, ...this.subject.known]
      .filter(({ path }) => own.has(path))
      .map(({ path, line, message }) => `${path}:${line} ${message}`);
    const prompt = reviewPrompt(section, cycle, this.subject.categories, known);
    const label = `cycle ${cycle}, ${section.name}`;
    return (await this.ask(label, 'review', prompt, reviewSchema))?.findings ?? [];
  }

  /** The claim at its true line; none when it is made up, out of scope or known. */
  private admit(claim: Claim): Claim | undefined {
    const path = claim.path.replace(/^\.\//, '');
    const text = this.subject.files.some((file) => file.path === path)
      ? this.subject.read(path)
      : null;
    const line = text === null ? null : locateEvidence(text, claim.evidence, claim.line);
    if (line === null) return void this.counts.unfounded++;
    const isHere = (other: Pick<Claim, 'path' | 'line'>) =>
      other.path === path && other.line === line;
    const isKnown =
      this.considered.some(isHere) ||
      this.subject.known.some((other) => isHere(other) && other.category === claim.category);
    if (isKnown || !this.subject.categories.includes(claim.category)) return undefined;
    this.counts.proposed++;
    this.considered.push({ ...claim, path, line });
    return this.considered.at(-1);
  }

  private async validate(claims: Claim[], cycle: number): Promise<Claim[]> {
    if (claims.length === 0) return [];
    if (!this.canAfford(ROLES.length)) {
      this.errors.push(
        `The budget of agent calls ran out with ${claims.length} findings not validated. Raise audit.max_agent_calls.`,
      );
      return [];
    }
    const batch = claims.slice(0, MOST_PER_VOTE);
    const vote = (role: (typeof ROLES)[number]) => {
      const label = `cycle ${cycle}, the ${role}'s vote`;
      return this.ask(label, `vote-${role}`, votePrompt(role, batch), votesSchema(batch.length));
    };
    const ballots = await Promise.all(ROLES.map(vote));
    const votes = ballots.flatMap((ballot) => ballot?.votes ?? []);
    const count = (index: number, side: boolean) =>
      votes.filter(({ id, confirmed }) => id === index + 1 && confirmed === side).length;
    const { validation_threshold: threshold } = this.settings;
    this.counts.rejected += batch.filter(
      (_, index) => ROLES.length - count(index, false) < threshold,
    ).length;
    const confirmed = batch.filter((_, index) => count(index, true) >= threshold);
    return [...confirmed, ...(await this.validate(claims.slice(MOST_PER_VOTE), cycle))];
  }
}
