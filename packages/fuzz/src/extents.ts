import {
  DiagnosticError,
  type Extent,
  explainNoValue,
  findInhabited,
  type Inhabited,
  isUnion,
  type ParsedSchema,
  type SchemaNode,
} from "@jtdkit/core";

/**
 * The smallest value of each node, or an error if `root` has none. A list or map that may not be
 * empty is measured as an object that requires its item, so that recursion through it is seen.
 */
export function findExtents(schema: ParsedSchema, root: SchemaNode): Inhabited {
  const standIns = new Map<SchemaNode, SchemaNode>();
  const each = <Node extends SchemaNode>(members: ReadonlyMap<string, Node>): Map<string, Node> =>
    new Map([...members].map(([key, member]) => [key, standIn(member) as Node]));
  const rebuilt = (node: SchemaNode): SchemaNode => {
    if (isUnion(node)) return { ...node, union: node.union.map(standIn) };
    if (node.form === "discriminator") return { ...node, mapping: each(node.mapping) };
    if (node.form === "properties")
      return { ...node, required: each(node.required), optional: each(node.optional) };
    if (node.form !== "elements" && node.form !== "values") return node;
    const item = each(new Map([["", node.form === "elements" ? node.elements : node.values]]));
    const needed = node.checks?.minElements || node.checks?.minValues;
    const [required, optional] = needed ? [item, new Map()] : [new Map(), item];
    return { ...node, form: "properties", required, optional, additional: false };
  };
  const standIn = (node: SchemaNode): SchemaNode => {
    const made = standIns.get(node) ?? rebuilt(node);
    standIns.set(node, made);
    return made;
  };

  const measured = { ...schema, root: standIn(schema.root), definitions: each(schema.definitions) };
  const inhabited = findInhabited(measured);
  if (!inhabited.smallest.has(standIn(root)))
    throw new DiagnosticError([explainNoValue(measured, inhabited, standIn(root))]);
  const restored = (extents: ReadonlyMap<SchemaNode, Extent>): Map<SchemaNode, Extent> =>
    new Map(
      [...standIns].flatMap(([node, made]) => {
        const extent = extents.get(made);
        return extent ? [[node, extent] as const] : [];
      }),
    );
  return {
    smallest: restored(inhabited.smallest),
    smallestNonNull: restored(inhabited.smallestNonNull),
  };
}
