/** The struct tag that gives a Go field its key. */
export type GoTag = "json" | "yaml" | "mapstructure";

export const tags: readonly GoTag[] = ["json", "yaml", "mapstructure"];

/** How the Go library behind one kind of struct tag maps fields to keys. */
export interface TagConventions {
  readonly tag: GoTag;
  /** JSON is described as Go writes it, and configuration as Go reads it. */
  readonly describes: "output" | "input";
  /** The key of a field whose tag gives none. */
  readonly keyOf: (fieldName: string) => string;
  /** The option that puts a struct's fields in its place. JSON goes by embedding instead. */
  readonly flattens?: string;
  /** The option of a map that takes all other keys. */
  readonly collects?: string;
  /** Methods that decide a type's whole form. */
  readonly customMethods: readonly string[];
  /** The method that makes a type a string. */
  readonly textMethod: string;
}

export const codecs: Readonly<Record<GoTag, TagConventions>> = {
  json: {
    tag: "json",
    describes: "output",
    keyOf: (name) => name,
    customMethods: ["MarshalJSON", "MarshalJSONTo"],
    textMethod: "MarshalText",
  },
  yaml: {
    tag: "yaml",
    describes: "input",
    keyOf: (name) => name.toLowerCase(),
    flattens: "inline",
    collects: "inline",
    customMethods: ["UnmarshalYAML"],
    textMethod: "UnmarshalText",
  },
  mapstructure: {
    tag: "mapstructure",
    describes: "input",
    keyOf: (name) => name,
    flattens: "squash",
    collects: "remain",
    customMethods: ["Unmarshal", "UnmarshalMapstructure", "DecodeMapstructure"],
    textMethod: "UnmarshalText",
  },
};
