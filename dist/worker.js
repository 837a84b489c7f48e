import { runAuditWorker } from './bundle/index.js';

await runAuditWorker();
