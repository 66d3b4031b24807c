import type { ParseOptions } from "@jtdkit/core";

export const selections = ["whole", "partial"] as const;
export const lossReports = ["grouped", "each"] as const;

export type Selection = (typeof selections)[number];

/** How GraphQL types become JTD, and how losses are reported. */
export interface FromGraphqlOptions extends ParseOptions {
  /** A JTD type, or "any", for each scalar named. */
  readonly scalars?: Readonly<Record<string, string>>;
  /** By default "whole": an object has all its non-null fields. "partial" suits any query. */
  readonly selection?: Selection;
  /** By default "grouped": one warning stands for all the losses of a kind. */
  readonly losses?: (typeof lossReports)[number];
}

/** How to ask a GraphQL server for its schema. */
export interface EndpointOptions {
  /** Sent to the endpoint's own origin and no other, and hidden in messages. */
  readonly bearerToken?: string;
  /** For all requests together. The default is 30. */
  readonly timeoutSeconds?: number;
  /** Cancels the request in flight, with the signal's reason. */
  readonly signal?: AbortSignal;
}
