// Finds circles of imports, between files and between folders.

/** The groups of nodes that can all reach each other (Tarjan's algorithm). A group comes after all that it points to. */
function components(graph) {
  const found = [];
  const stack = [];
  const order = new Map();
  const visit = (node) => {
    const index = order.size;
    let lowest = index;
    order.set(node, index);
    stack.push(node);
    for (const next of graph.get(node)?.keys() ?? []) {
      if (!order.has(next)) lowest = Math.min(lowest, visit(next));
      else if (stack.includes(next)) lowest = Math.min(lowest, order.get(next));
    }
    if (lowest === index) found.push(stack.splice(stack.indexOf(node)));
    return lowest;
  };
  for (const node of graph.keys()) if (!order.has(node)) visit(node);
  return found;
}

/** For each folder, which of its files and subfolders imports which, with one import as an example. */
function graphsByFolder(edges) {
  const graphs = new Map();
  for (const [from, to] of edges) {
    const fromParts = from.split('/');
    const toParts = to.split('/');
    const depth = fromParts.findIndex((part, at) => part !== toParts[at]);
    if (depth < 0) continue;
    const folder = fromParts.slice(0, depth).join('/');
    const graph = graphs.get(folder) ?? graphs.set(folder, new Map()).get(folder);
    const targets =
      graph.get(fromParts[depth]) ?? graph.set(fromParts[depth], new Map()).get(fromParts[depth]);
    targets.set(toParts[depth], `${from} -> ${to}`);
  }
  return graphs;
}

/** Each circle among the files and subfolders of one folder, given `[importer, imported]` pairs. */
export function circlesIn(edges) {
  return [...graphsByFolder(edges)].flatMap(([folder, graph]) =>
    components(graph)
      .filter((members) => members.length > 1)
      .map((members) => ({
        folder,
        members: members.sort(),
        imports: members.flatMap((from) => members.flatMap((to) => graph.get(from).get(to) ?? [])),
      })),
  );
}

/** The subfolders of each folder, so that each imports only from those before it. */
export function folderOrders(edges) {
  return [...graphsByFolder(edges)]
    .map(([folder, graph]) => [
      folder,
      components(graph)
        .flat()
        .filter((name) => !name.includes('.')),
    ])
    .filter(([, names]) => names.length > 1);
}
