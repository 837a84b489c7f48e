import { handlerFaults } from '../reading/handler-faults.js';
import type { Rule } from '../rule.js';

export const healthObservability: Rule[] = [
  {
    id: 'false-health',
    level: 'medium',
    highest: 'high',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust'],
    description:
      'A health or readiness check that catches a failure and still reports success (high), or a health route that names the failure in its body but answers with status 200.',
    recommendation:
      'Answer with status 503 when a check fails: load balancers and orchestrators read only the status.',
    check: handlerFaults('false-health'),
  },
  {
    id: 'unreported-job-failure',
    level: 'medium',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust'],
    description:
      'A queue task, scheduled job or worker loop whose broad handler only logs, so the failed job counts as done. It is low for a periodic loop, which tries again in its next round. Handlers that also retry, count, report or mark the job are left alone.',
    recommendation:
      'Re-raise so that the queue sees the failure, or record it where monitoring does: a job status, a metric or a dead-letter queue.',
    check: handlerFaults('unreported-job-failure'),
  },
];
