/**
 * Compares the declarations of a release with the present ones, member by member. Assignability
 * alone would not do: it rejects a new member of a union, and accepts the loss of an optional key.
 *
 * Type parameters and conditional types are not compared. `Infer` and `SchemaFor` have type tests.
 */
import ts from "typescript";
import { exportsOf } from "./entry-points.js";

/** Whether users pass a type in or get it out. For a type that is merely exported, it is not known. */
type Flow = "in" | "out" | "unknown";

const opposite = { in: "out", out: "in", unknown: "unknown" } as const;

interface Break {
  /** A path from the compared type, such as `(1).maxDepth`, and what happened there. */
  readonly text: string;
  /** For a new required key: the type that gained it. */
  readonly extended?: ts.Type;
}

interface TypeComparison {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly results: Record<Flow, Map<ts.Type, Map<ts.Type, Break[]>>>;
  /** The released types that functions return or give to callbacks. Users do not build those. */
  readonly returned: Set<ts.Type>;
}

/** A released type and its present counterpart. */
interface TypePair {
  readonly comparison: TypeComparison;
  readonly old: ts.Type;
  readonly now: ts.Type;
  readonly flow: Flow;
}

/** One line for each thing that a released module offers and its present version does not. */
export function breakingChanges(
  program: ts.Program,
  modules: readonly { name: string; released: string; current: string }[],
): string[] {
  const comparison: TypeComparison = {
    program,
    checker: program.getTypeChecker(),
    results: { in: new Map(), out: new Map(), unknown: new Map() },
    returned: new Set(),
  };
  const breaks = modules.flatMap(({ name, released, current }) => {
    const present = exportsOf(program, current);
    return [...exportsOf(program, released)].flatMap(([key, symbol]) =>
      under(`${name}: ${key}`, compareExports(comparison, symbol, present.get(key))),
    );
  });
  const texts = breaks
    .filter(({ extended }) => !extended || !comparison.returned.has(extended))
    .map(({ text }) => text);
  return [...new Set(texts)];
}

function under(path: string, breaks: readonly Break[]): Break[] {
  return breaks.map((one) => ({ ...one, text: path + one.text }));
}

function compareExports(comparison: TypeComparison, old: ts.Symbol, now?: ts.Symbol): Break[] {
  const { checker } = comparison;
  const meanings = [
    [ts.SymbolFlags.Value, checker.getTypeOfSymbol, "out"],
    [ts.SymbolFlags.Type, checker.getDeclaredTypeOfSymbol, "unknown"],
  ] as const;
  return meanings.flatMap(([meaning, typeOf, flow]) => {
    if (!(old.flags & meaning)) return [];
    if (!now || !(now.flags & meaning)) return [{ text: " is gone" }];
    return compare(comparison, typeOf(old), typeOf(now), flow);
  });
}

function compare(comparison: TypeComparison, old: ts.Type, now: ts.Type, flow: Flow): Break[] {
  if (old === now) return [];
  const results = comparison.results[flow].get(old) ?? new Map<ts.Type, Break[]>();
  comparison.results[flow].set(old, results);
  if (!results.has(now)) {
    // A recursive type meets this entry while it is being compared.
    results.set(now, []);
    results.set(now, compareAfresh({ comparison, old, now, flow }));
  }
  return results.get(now) ?? [];
}

const isObject = (type: ts.Type): boolean =>
  Boolean(type.flags & ts.TypeFlags.Object) || type.isIntersection();
const isNullish = (type: ts.Type): boolean =>
  Boolean(type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
const isAllOptional = (type: ts.Type): boolean =>
  isObject(type) && type.getProperties().every(({ flags }) => flags & ts.SymbolFlags.Optional);
const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);
const isGeneric = (type: ts.Type): boolean =>
  type.isIntersection()
    ? type.types.some(isGeneric)
    : Boolean(type.flags & ts.TypeFlags.Instantiable);

function compareAfresh(pair: TypePair): Break[] {
  const { comparison, old, now, flow } = pair;
  const { checker } = comparison;
  if (isGeneric(old) || isGeneric(now)) return [];
  const changed = [
    { text: ` was ${checker.typeToString(old)}, and is ${checker.typeToString(now)}` },
  ];
  // A result may become narrower, and anything else may become `unknown`.
  const isNarrowedScalar = !membersOf(old).some(isObject) && checker.isTypeAssignableTo(now, old);
  if (flow === "out" ? isNarrowedScalar : now.flags & ts.TypeFlags.Unknown) return [];
  // A target that had no options, and so `unknown` ones, may gain some that are optional.
  if (flow === "in" && old.flags & ts.TypeFlags.Unknown && isAllOptional(now)) return [];
  if (old.isUnion() || now.isUnion()) {
    return flow === "out" && isWidened(old, now) ? changed : compareUnions(pair);
  }
  if (!isObject(old) || !isObject(now))
    return flow !== "out" && checker.isTypeAssignableTo(old, now) ? [] : changed;
  if (!isOurs(comparison, old)) return compareLibraryTypes(pair) ?? changed;
  return [...compareMembers(pair), ...compareSignatures(pair)];
}

/** A union of results may gain members, but a single type may not become a union, nor nullable. */
function isWidened(old: ts.Type, now: ts.Type): boolean {
  const kindsIn = (type: ts.Type): number =>
    new Set(
      membersOf(type)
        .filter((member) => !isNullish(member))
        .map((member) => (member.flags & ts.TypeFlags.BooleanLiteral ? "boolean" : member)),
    ).size;
  const isNewlyNullable = membersOf(now).some(
    (one) => isNullish(one) && !membersOf(old).includes(one),
  );
  return isNewlyNullable || (kindsIn(old) === 1 && kindsIn(now) > 1);
}

/** Each released member is compared with the present member that is nearest to it. */
function compareUnions({ comparison, old, now, flow }: TypePair): Break[] {
  const { checker } = comparison;
  return membersOf(old).flatMap((member) => {
    if (isGeneric(member) || (flow !== "in" && isNullish(member))) return [];
    const lost = [{ text: ` lost ${checker.typeToString(member)}` }];
    if (!isObject(member)) return checker.isTypeAssignableTo(member, now) ? [] : lost;
    const attempts = membersOf(now)
      .filter(isObject)
      .map((candidate) => compare(comparison, member, candidate, flow));
    const certain = (breaks: Break[]): number => breaks.filter(({ extended }) => !extended).length;
    return attempts.sort((a, b) => certain(a) - certain(b) || a.length - b.length)[0] ?? lost;
  });
}

/** False for arrays, promises and whatever else TypeScript or a dependency declares. */
function isOurs({ program, checker }: TypeComparison, type: ts.Type): boolean {
  const file = type.symbol?.declarations?.[0]?.getSourceFile();
  if (checker.isTupleType(type)) return false;
  if (!file || type.symbol.name === "__type") return true;
  return !program.isSourceFileDefaultLibrary(file) && !file.fileName.includes("/node_modules/");
}

/** Compares the type arguments. `undefined` if the container itself has changed. */
function compareLibraryTypes({ comparison, old, now, flow }: TypePair): Break[] | undefined {
  const { checker } = comparison;
  const [from, to] = flow === "out" ? [now, old] : [old, now];
  const isSame = old.symbol === now.symbol || to.symbol?.name === `Readonly${from.symbol?.name}`;
  if (!isSame) return checker.isTypeAssignableTo(from, to) ? [] : undefined;
  const [before = [], after = []] = [old, now].map((type) =>
    checker.getTypeArguments(type as ts.TypeReference),
  );
  return before.flatMap((type, at) =>
    under(
      `<${at}>`,
      after[at] ? compare(comparison, type, after[at], flow) : [{ text: " is gone" }],
    ),
  );
}

function compareMembers({ comparison, old, now, flow }: TypePair): Break[] {
  const { checker } = comparison;
  const [before, after] = [old, now].map(
    (type) => new Map(type.getProperties().map((key) => [key.name.replace(/@\d+$/, ""), key])),
  ) as [Map<string, ts.Symbol>, Map<string, ts.Symbol>];
  const kept = [...before].flatMap(([name, key]) => {
    const present = after.get(name);
    if (!present) return [{ text: `.${name} is gone` }];
    return under(
      `.${name}`,
      compare(comparison, checker.getTypeOfSymbol(key), checker.getTypeOfSymbol(present), flow),
    );
  });
  const required = [...after]
    .filter(
      ([name, { flags }]) =>
        flow === "in" && !before.has(name) && !(flags & ts.SymbolFlags.Optional),
    )
    .map(([name]) => ({ text: `.${name} is new and required`, extended: old }));
  const [oldValues, values] = [old.getStringIndexType(), now.getStringIndexType()];
  const indexed =
    oldValues && (values ? compare(comparison, oldValues, values, flow) : [{ text: " is gone" }]);
  return [...kept, ...required, ...under("[key]", indexed ?? [])];
}

function compareSignatures({ comparison, old, now, flow }: TypePair): Break[] {
  return [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) => {
    const [before = [], after = []] = [old, now].map((type) =>
      comparison.checker.getSignaturesOfType(type, kind),
    );
    return before.flatMap((signature) => {
      const attempts = after.map((overload) => compareCalls(comparison, signature, overload, flow));
      return attempts.sort((a, b) => a.length - b.length)[0] ?? [{ text: "() is gone" }];
    });
  });
}

function compareCalls(
  comparison: TypeComparison,
  old: ts.Signature,
  now: ts.Signature,
  flow: Flow,
): Break[] {
  const { checker } = comparison;
  const parameters = old.parameters.flatMap((parameter, at) => {
    if (!now.parameters[at]) return [{ text: `(${parameter.name}) is gone` }];
    const [before, after] = [
      old.getTypeParameterAtPosition(at),
      now.getTypeParameterAtPosition(at),
    ];
    if (flow === "in") noteReturned(comparison, before);
    return under(`(${parameter.name})`, compare(comparison, before, after, opposite[flow]));
  });
  const needed = ({ parameters }: ts.Signature): number =>
    parameters.filter(
      ({ valueDeclaration: node }) =>
        node && ts.isParameter(node) && !node.dotDotDotToken && !checker.isOptionalParameter(node),
    ).length;
  // A user's callback is free to ignore a new argument.
  if (flow === "out" && needed(now) > needed(old))
    parameters.push({ text: "() needs more arguments" });
  const result = old.getReturnType();
  if (result.flags & ts.TypeFlags.Void) return parameters;
  if (flow === "out") noteReturned(comparison, result);
  return [...parameters, ...under("()", compare(comparison, result, now.getReturnType(), flow))];
}

/** Notes a result, with the types that it holds. */
function noteReturned(comparison: TypeComparison, type: ts.Type): void {
  const { checker, returned } = comparison;
  if (returned.has(type) || isGeneric(type) || !(type.isUnion() || isObject(type))) return;
  returned.add(type);
  const parts = type.isUnion()
    ? type.types
    : isOurs(comparison, type)
      ? type.getProperties().map(checker.getTypeOfSymbol)
      : checker.getTypeArguments(type as ts.TypeReference);
  for (const part of parts) noteReturned(comparison, part);
}
