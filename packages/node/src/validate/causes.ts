import { type ErrorSite, formatPointer, type Mismatch, type ValidationCode } from "@jtdkit/core";

/** All errors with one code at one place in the schema, wherever in the records they are. */
export interface ErrorCause<Example> {
  readonly code: ValidationCode;
  /** A JSON Pointer into the schema. */
  readonly schemaPath: string;
  /** For `check-failed`, the name of the check. */
  readonly check?: string;
  readonly errors: number;
  /** How many records have such an error. */
  readonly records: number;
  readonly first: Example;
  /** The first 20 distinct undeclared keys, enum values or tags, the most frequent first. */
  readonly values?: readonly { readonly value: string; readonly errors: number }[];
}

/** Groups errors by cause, in memory that grows with the schema alone. */
export interface CauseCounter<Example> {
  /** Returns how many errors its cause has had. `example` is called for the first. */
  readonly add: (mismatch: Mismatch, example: () => Example) => number;
  readonly endRecord: () => void;
  /** The most frequent first. */
  readonly list: () => ErrorCause<Example>[];
}

interface Count<Example> extends Omit<ErrorCause<Example>, "values"> {
  errors: number;
  records: number;
  lastRecord: number;
  readonly values: Map<string, number>;
}

/** A tree of schema paths, so that finding a cause builds no string. */
interface PathNode<Example> {
  readonly children: Map<string, PathNode<Example>>;
  readonly counts: Count<Example>[];
}

const mostValues = 20;
const longestValue = 200;

export function createCauseCounter<Example>(): CauseCounter<Example> {
  const newNode = (): PathNode<Example> => ({ children: new Map(), counts: [] });
  const root = newNode();
  const all: Count<Example>[] = [];
  let record = 0;
  const bySite = new Map<ErrorSite | undefined, Count<Example>>();
  const countOf = (mismatch: Mismatch, example: () => Example): Count<Example> => {
    const { code, schemaPath, site } = mismatch;
    const check = mismatch.check?.name;
    let node = root;
    for (const token of schemaPath) {
      let child = node.children.get(token);
      if (!child) {
        child = newNode();
        node.children.set(token, child);
      }
      node = child;
    }
    let count = node.counts.find((each) => each.code === code && each.check === check);
    if (!count) {
      const cause = { code, schemaPath: formatPointer(schemaPath), ...(check && { check }) };
      const first = example();
      count = { ...cause, errors: 0, records: 0, first, lastRecord: -1, values: new Map() };
      node.counts.push(count);
      all.push(count);
    }
    if (site) bySite.set(site, count);
    return count;
  };
  return {
    add(mismatch, example) {
      const count = bySite.get(mismatch.site) ?? countOf(mismatch, example);
      if (count.lastRecord !== record) count.records++;
      count.lastRecord = record;
      countValue(count.values, mismatch);
      return ++count.errors;
    },
    endRecord() {
      record++;
    },
    list: () =>
      all
        .map(({ lastRecord: _, values, ...cause }) => {
          const listed = Array.from(values, ([value, errors]) => ({ value, errors }));
          return values.size > 0 ? { ...cause, values: listed.sort(byErrors) } : cause;
        })
        .sort((left, right) => right.records - left.records || byErrors(left, right)),
  };
}

function countValue(values: Map<string, number>, { code, found, instancePath }: Mismatch): void {
  const isChoice = code === "enum-mismatch" || code === "tag-unknown";
  const value =
    code === "property-unknown" ? instancePath[instancePath.length - 1] : isChoice && found;
  if (typeof value !== "string" || value.length > longestValue) return;
  const errors = values.get(value) ?? 0;
  if (errors > 0 || values.size < mostValues) values.set(value, errors + 1);
}

function byErrors(left: { errors: number }, right: { errors: number }): number {
  return right.errors - left.errors;
}
