import type { ParseOptions } from "@jtdkit/core";
import { type DocumentOptions, readDocument, type SourceDocument } from "@jtdkit/files";
import { statOf } from "./paths.js";

/** How the files of a project are read. */
export type SourceOptions = ParseOptions & Pick<DocumentOptions, "encoding">;

/** All that one build learns from the disk goes through this, so that it can be asked again. */
export interface Inputs {
  /** Asks a question whose answer, which must be JSON, bears on the build. */
  observe<T>(question: () => T): T;
  /** Notes the state of a file that is about to be read. */
  track(path: string): void;
  /** Reads each file once, however many projects include it. */
  read(path: string, kind: DocumentOptions["kind"]): Promise<SourceDocument>;
  /** Whether any answer would now be different. */
  haveChanged(): boolean;
}

export function createInputs({ encoding }: SourceOptions = {}): Inputs {
  const observations: { question: () => unknown; answer: string }[] = [];
  const documents = new Map<string, Promise<SourceDocument>>();

  function observe<T>(question: () => T): T {
    const answer = question();
    observations.push({ question, answer: JSON.stringify(answer) });
    return answer;
  }

  function track(path: string): void {
    observe(() => {
      const stats = statOf(path);
      return [stats?.ino, stats?.size, stats?.ctimeMs];
    });
  }

  return {
    observe,
    track,
    read(path, kind) {
      const key = `${kind}:${path}`;
      if (!documents.has(key)) track(path);
      const document = documents.get(key) ?? readDocument(path, { kind, encoding });
      documents.set(key, document);
      return document;
    },
    haveChanged: () =>
      observations.some(({ question, answer }) => JSON.stringify(question()) !== answer),
  };
}
