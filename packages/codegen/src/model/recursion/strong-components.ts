/**
 * Labels each node so that two share a label exactly when each can reach the other (Tarjan).
 * The map lists each component after those that it reaches.
 * It keeps its own stack, because a chain of definitions may be longer than the call stack.
 */
export function strongComponents<Node>(
  nodes: Iterable<Node>,
  successors: (node: Node) => readonly Node[],
): Map<Node, number> {
  const labels = new Map<Node, number>();
  const indexes = new Map<Node, number>();
  const unlabelled: Node[] = [];
  const path: { node: Node; index: number; lowest: number; pending: Node[] }[] = [];
  const enter = (node: Node): void => {
    const index = indexes.size;
    indexes.set(node, index);
    unlabelled.push(node);
    path.push({ node, index, lowest: index, pending: [...successors(node)] });
  };
  for (const start of nodes) {
    if (!indexes.has(start)) enter(start);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const next = frame.pending.pop();
      if (next !== undefined) {
        const index = indexes.get(next);
        if (index === undefined) enter(next);
        else if (!labels.has(next)) frame.lowest = Math.min(frame.lowest, index);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, frame.lowest);
      if (frame.lowest === frame.index) {
        for (const node of unlabelled.splice(unlabelled.lastIndexOf(frame.node))) {
          labels.set(node, frame.index);
        }
      }
    }
  }
  return labels;
}
