/** Tools run in process groups of their own, so a Ctrl-C or a cancelled job reaches them only through us. */
export function cancellationSignal(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => controller.abort());
  process.once('exit', () => controller.abort());
  return controller.signal;
}
