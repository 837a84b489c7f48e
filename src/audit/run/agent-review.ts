import fs from 'node:fs';
import path from 'node:path';
import type { Agent } from '../../agent/port.js';
import { Review } from '../../agent/review.js';
import type { AuditedFile, Found } from '../audit-file.js';
import { redactSecrets } from '../../system/redact.js';
import { RULE_BY_ID } from '../registry.js';
import { AGENT_RULE } from '../../model/audit.js';
import { plural } from '../../model/words.js';
import type { Scope } from '../../scope/scope.js';
import { isCode } from '../../syntax/languages.js';
import type { Examination } from './examination.js';

/** Whatever the agent does there, the user's tree stays as it is, and ignored files such as .env stay unseen. */
function copyForAgent({ root, files }: Scope, folder: string): string {
  for (const file of files) fs.cpSync(path.join(root, file), path.join(folder, file));
  return folder;
}

/** Under a base, only the files that the change touched are reviewed. */
export async function reviewByAgent(
  agent: Agent,
  audited: AuditedFile[],
  known: Found[],
  examination: Examination,
) {
  const { scope, settings, diff, session } = examination;
  const isReviewed = (file: AuditedFile) =>
    isCode(file.path) && file.lines > 0 && (!diff || diff.ofHeadFile(file.path));
  const categoryOf = ({ rule }: Found) => RULE_BY_ID.get(rule)?.category ?? 'reliability';
  const subject = {
    folder: copyForAgent(scope, session.newFolder()),
    files: audited.filter(isReviewed),
    read: (file: string) => scope.read(file),
    categories: settings.categories,
    known: known.map((each) => ({ ...each, category: categoryOf(each) })),
  };
  const review = new Review(agent, subject, settings.review, session.progress);
  await review.run();
  const { summary, errors, notices, confirmed } = review;
  notices.forEach(session.notify);
  if (summary.unfounded > 0)
    session.notify(
      `Dropped ${plural(summary.unfounded, 'finding')} of the agent: the file or the quoted code does not exist.`,
    );
  const clean = async (text: string) => session.scrub(await redactSecrets(text));
  const found = await Promise.all(
    confirmed.map(async (claim): Promise<Found> => ({
      ...claim,
      rule: AGENT_RULE,
      column: null,
      message: await clean(claim.message),
      evidence: await clean(claim.evidence),
      recommendation: await clean(claim.recommendation.slice(0, 2000)),
    })),
  );
  return { found, summary, errors: errors.map(session.scrub) };
}
