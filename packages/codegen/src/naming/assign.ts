import type { SchemaNode } from "@jtdkit/core";
import { joinWords, type NameContext } from "./identifier.js";
import { originalWordsOf } from "./original-spelling.js";
import type { NameStyle, NameSubject, Naming } from "./rules.js";
import { createScope, type Scope } from "./scope.js";
import { caseWordOf, oddness, spelledWordsOf, wordsOf } from "./words.js";

type Words = readonly string[];

export interface NameRequest extends NameContext {
  /** The user's text that the name stands for. */
  readonly text: string;
  /** Absent for a name that the code makes up for itself. */
  readonly subject?: NameSubject;
  readonly style: NameStyle;
  readonly words: Words;
  /** What to try where the name is taken, before falling back on a number. */
  alternatives(rival: NameRequest | undefined): Words[];
  accept(name: string, words: Words): void;
}

export function scopeFor(
  naming: Naming,
  style: NameStyle,
  taken: Iterable<string>,
  ignoreCase = false,
): Scope {
  return createScope(taken, {
    ignoreCase,
    firstNumber: naming.compat ? 0 : 2,
    isReserved: style.isReserved,
  });
}

/** Names requests of equal standing. Each plain name goes out before any alternative does. */
export function assignNames(
  scope: Scope,
  requests: readonly NameRequest[],
  { compat, onNamed }: Naming,
): void {
  const grant = (request: NameRequest, wanted: string, free: string, words: Words): void => {
    const name = scope.claim(free);
    request.accept(name, words);
    if (request.subject) onNamed?.({ scope, subject: request.subject, wanted, name });
  };
  const holders = new Map<string, NameRequest>();
  const refused: [NameRequest, string][] = [];
  const ranked = compat
    ? requests
    : requests
        .map((request) => ({ request, rank: oddness(request.text) }))
        .sort((left, right) => left.rank - right.rank)
        .map(({ request }) => request);
  for (const request of ranked) {
    const name = joinWords(request.words, request.style, request);
    if (scope.has(name) && !compat) {
      refused.push([request, name]);
    } else {
      holders.set(name.toLowerCase(), request);
      grant(request, name, name, request.words);
    }
  }
  for (const [request, plain] of refused) {
    const nameOf = (words: Words): string => joinWords(words, request.style, request);
    const alternatives = request.alternatives(holders.get(plain.toLowerCase()));
    const words = alternatives.find((candidate) => !scope.has(nameOf(candidate))) ?? request.words;
    grant(request, plain, nameOf(words), words);
  }
}

/** The words that tell a text from others that are split alike: its symbols, then its case. */
export function tellApart(text: string): Words[] {
  const spelled = spelledWordsOf(text);
  return [spelled, [...spelled, caseWordOf(text)]];
}

/** Marks the request as standing for a member of a schema. */
export function about(
  role: NameSubject["role"],
  source: SchemaNode,
  request: NameRequest,
): NameRequest {
  return Object.assign(request, { subject: { role, source, text: request.text } });
}

export function orDefaultName(words: Words): Words {
  return words.length > 0 ? words : ["default", "name"];
}

/** A request to name something after one text, with `prefix` before it. */
export function textRequest(
  { compat }: Naming,
  request: Pick<NameRequest, "text" | "style" | "lead" | "accept"> & {
    readonly prefix?: Words;
  },
): NameRequest {
  const { text, style, lead, accept, prefix = [] } = request;
  return {
    text,
    style,
    lead,
    accept,
    words: orDefaultName([...prefix, ...(compat ? originalWordsOf(text) : wordsOf(text))]),
    alternatives: (rival) =>
      (rival ? tellApart(text) : [[...wordsOf(text), request.lead]]).map((words) => [
        ...prefix,
        ...words,
      ]),
  };
}
