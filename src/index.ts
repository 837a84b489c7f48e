// One bundle serves both fronts; dist/cli.js and dist/action.js each load only their own half.
export async function runCli(): Promise<void> {
  await (await import('./cli/main.js')).main();
}

export async function runAction(): Promise<void> {
  await (await import('./action/main.js')).main();
}

export async function runAuditWorker(): Promise<void> {
  await (await import('./audit/worker.js')).main();
}

export async function describeTools() {
  return (await import('./tools/describe.js')).describeTools();
}
