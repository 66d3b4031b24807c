/**
 * A language's fixed helper code, kept as ordinary source files and cut at comment lines:
 *
 *     // part: decodeInteger, imports: math strconv
 *
 * What comes before the first such line only lets the file compile by itself. A part that mentions
 * another part's name brings it along.
 */
export interface SupportLibrary {
  /** The names of all parts, which generated names must avoid. */
  readonly names: readonly string[];
  /** Starts recording what one output uses. */
  select(): SupportSelection;
}

export interface SupportSelection {
  /** Records that a part is used, and returns its name. */
  use(name: string): string;
  /** The used parts, in the order of the source file. */
  parts(): string[];
  imports(): string[];
}

interface Part {
  readonly text: string;
  readonly imports: readonly string[];
}

export function supportLibrary(...sources: readonly string[]): SupportLibrary {
  const parts = new Map<string, Part>();
  const pieces = sources.flatMap((source) =>
    source.split(/^[^\w\n]+part: (\w+)(?:, imports: (.*))?\r?\n/m).slice(1),
  );
  for (let at = 0; at < pieces.length; at += 3) {
    const [name = "", imports, text = ""] = pieces.slice(at, at + 3);
    parts.set(name, {
      text: text.replace(/^\n+/, "").trimEnd(),
      imports: imports?.split(" ") ?? [],
    });
  }
  return { names: [...parts.keys()], select: () => select(parts) };
}

function select(parts: ReadonlyMap<string, Part>): SupportSelection {
  const used = new Set<string>();
  const usedParts = (): Part[] =>
    [...parts].flatMap(([name, part]) => (used.has(name) ? [part] : []));
  const use = (name: string): string => {
    if (used.has(name)) return name;
    const part = parts.get(name);
    if (!part) throw new Error(`The support code has no part named ${name}.`);
    used.add(name);
    for (const word of part.text.match(/\w+/g) ?? []) if (parts.has(word)) use(word);
    return name;
  };
  return {
    use,
    parts: () => usedParts().map(({ text }) => text),
    imports: () => [...new Set(usedParts().flatMap(({ imports }) => imports))].sort(),
  };
}
