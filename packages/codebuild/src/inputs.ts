import { statSync } from "node:fs";
import { DiagnosticError, type ParseOptions } from "@jtdkit/core";
import {
  type DocumentOptions,
  disk,
  orNothing,
  type SourceDocument,
  type SourceTree,
} from "@jtdkit/files";

/** How the files of a project are read. */
export type SourceOptions = ParseOptions & Pick<DocumentOptions, "encoding">;

export interface TreeOptions extends SourceOptions {
  /** Where the files are. The default is the disk. */
  readonly tree?: SourceTree;
}

/** Records every look that a build takes at its files, so that `--watch` can tell when to build again. */
export interface Inputs {
  readonly tree: SourceTree;
  /** Runs `look`, and remembers its result, which must be JSON. */
  observe<T>(look: () => T): T;
  /** Notes the state of a file that is about to be read. */
  track(path: string): void;
  /** Reads each file once, however many projects include it. */
  read(path: string, kind: DocumentOptions["kind"]): Promise<SourceDocument>;
  /** Whether any look would give another result now. */
  haveChanged(): boolean;
}

export function createInputs({ encoding, tree = disk }: TreeOptions = {}): Inputs {
  const observations: { look: () => unknown; result: string }[] = [];
  const documents = new Map<string, Promise<SourceDocument>>();

  function observe<T>(look: () => T): T {
    try {
      const value = look();
      observations.push({ look, result: JSON.stringify(value) });
      return value;
    } catch (error) {
      observations.push({ look, result: resultOf(look) });
      throw error;
    }
  }

  function track(path: string): void {
    observe(() => {
      const stats = orNothing(() => statSync(path));
      return [stats?.ino, stats?.size, stats?.ctimeMs];
    });
  }

  return {
    tree,
    observe,
    track,
    read(path, kind) {
      const key = `${kind}:${path}`;
      if (!documents.has(key)) track(path);
      const document = documents.get(key) ?? tree.readDocument(path, { kind, encoding });
      documents.set(key, document);
      return document;
    },
    haveChanged: () => observations.some(({ look, result }) => resultOf(look) !== result),
  };
}

/** A failure, such as a folder that cannot be read, is a result too. */
function resultOf(look: () => unknown): string {
  try {
    return JSON.stringify(look());
  } catch (error) {
    if (error instanceof DiagnosticError) return error.message;
    throw error;
  }
}
