/** The first cycle in a graph, as a path that ends where it starts. */
export function findCycle(graph: ReadonlyMap<string, Iterable<string>>): string[] | undefined {
  const finished = new Set<string>();
  const trail = new Set<string>();
  const visit = (node: string): string[] | undefined => {
    if (trail.has(node)) return [...trail, node].slice([...trail].indexOf(node));
    if (finished.has(node)) return undefined;
    trail.add(node);
    for (const next of graph.get(node) ?? []) {
      const cycle = visit(next);
      if (cycle) return cycle;
    }
    trail.delete(node);
    finished.add(node);
    return undefined;
  };
  for (const node of graph.keys()) {
    const cycle = visit(node);
    if (cycle) return cycle;
  }
  return undefined;
}
