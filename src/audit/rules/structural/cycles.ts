/** By node, the nodes it points to. */
export type Graph = ReadonlyMap<string, readonly string[]>;

/** Depth first, without recursion: a chain of imports may be longer than the call stack. */
function postOrder(graph: Graph, start: string, seen: Set<string>): string[] {
  const order: string[] = [];
  const stack = seen.has(start) ? [] : [{ node: start, done: 0 }];
  seen.add(start);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const node = graph.get(top.node)?.[top.done++];
    if (node === undefined) {
      order.push(top.node);
      stack.pop();
    } else if (!seen.has(node)) {
      seen.add(node);
      stack.push({ node, done: 0 });
    }
  }
  return order;
}

/** The groups of two or more nodes that all reach one another (Kosaraju's algorithm). */
export function tanglesOf(graph: Graph): string[][] {
  const reversed = new Map([...graph.keys()].map((node): [string, string[]] => [node, []]));
  for (const [node, targets] of graph)
    for (const target of targets) reversed.get(target)?.push(node);
  const [visited, grouped] = [new Set<string>(), new Set<string>()];
  return [...graph.keys()]
    .flatMap((node) => postOrder(graph, node, visited))
    .reverse()
    .map((node) => postOrder(reversed, node, grouped))
    .filter(({ length }) => length > 1);
}

/** A shortest way round from the tangle's first name, which it lists only at the start. */
export function cycleIn(graph: Graph, tangle: readonly string[]): string[] {
  const members = new Set(tangle);
  const [start = ''] = tangle.toSorted();
  const ways = new Map([[start, [start]]]);
  for (const [node, way] of ways)
    for (const target of (graph.get(node) ?? []).toSorted()) {
      if (target === start) return way;
      if (members.has(target) && !ways.has(target)) ways.set(target, [...way, target]);
    }
  return [start];
}
