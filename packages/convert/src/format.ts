import type { JsonObject, ParsedSchema } from "@jtdkit/core";
import type { Conversion, Document } from "./conversion.js";

/** A schema language, as `jtd convert` sees it. */
export interface SchemaFormat {
  /** What follows `--from` or `--to`. */
  readonly id: string;
  readonly from?: Importer;
  readonly to?: Exporter;
}

export interface Importer<Options = unknown> {
  readonly flags: FormatFlags<Options>;
  /** A heavy parser is loaded in here, with `import()`, so that no other format pays for it. */
  convert(input: ConversionInput, options: Options): Promise<Conversion>;
}

export interface Exporter<Options = unknown> {
  readonly flags: FormatFlags<Options>;
  /** Losses need only a pointer: the caller knows the file that the schema came from. */
  convert(schema: ParsedSchema, options: Options): Conversion<JsonObject>;
}

/** A flag for each option: `httpEndpoint` gives `--http-endpoint`. */
export type FormatFlags<Options> = { readonly [Name in keyof Options]-?: FormatFlag };

export interface FormatFlag {
  /** What the help calls its value. A switch has none. */
  readonly value?: string;
  readonly description: string;
  readonly choices?: readonly string[];
  /** What each choice means, where the description is too short to say. */
  readonly meanings?: Readonly<Record<string, string>>;
  /** What the help says that the format does without this flag. */
  readonly byDefault?: string;
  /** The option is then a list of all the values given. */
  readonly repeatable?: boolean;
  /** An environment variable that stands in for the flag. */
  readonly variable?: string;
}

/**
 * What the user asked to convert: a file, a folder, several of those, or stdin. Without a path, each
 * function reads that. A path is relative to the folder, to the one that holds the file, or for
 * several to the current one. All may be called again, and throw a `DiagnosticError` for what they
 * cannot read.
 */
export interface ConversionInput {
  /** As the user typed it; `undefined` where they named nothing. */
  readonly path?: string;
  /** Cancels what an importer fetches by itself. */
  readonly signal?: AbortSignal;
  readonly text: (path?: string) => Promise<{ readonly file: string; readonly text: string }>;
  /** One file gives one object, by whatever path it is asked for. */
  readonly document: (path?: string) => Promise<Document>;
  /**
   * The sorted paths of the files in a folder, or of the several inputs. `undefined` where there is
   * no such folder.
   */
  readonly list: (folder?: string) => readonly string[] | undefined;
  /**
   * The files that were named, and those that match at any depth in the folders that were.
   * `undefined` where the input is one file.
   */
  readonly findFiles: (pattern: RegExp) => readonly string[] | undefined;
  /** The file of this name in the input's folder or the nearest one above, if there is any. */
  readonly findAbove: (name: string) => string | undefined;
}
