import type { SourceFile } from "./output.js";

const libraryNamespaces = {
  DateTimeOffset: "System",
  Obsolete: "System",
  Dictionary: "System.Collections.Generic",
  IEnumerable: "System.Collections.Generic",
  KeyValuePair: "System.Collections.Generic",
  IDictionary: "System.Collections.Generic",
  IList: "System.Collections.Generic",
  List: "System.Collections.Generic",
  TypeConverter: "System.ComponentModel",
  JsonEncodedText: "System.Text.Json",
  JsonException: "System.Text.Json",
  JsonSerializerOptions: "System.Text.Json",
  JsonTokenType: "System.Text.Json",
  Utf8JsonReader: "System.Text.Json",
  Utf8JsonWriter: "System.Text.Json",
  JsonConverter: "System.Text.Json.Serialization",
  JsonIgnore: "System.Text.Json.Serialization",
  JsonPropertyName: "System.Text.Json.Serialization",
  Regex: "System.Text.RegularExpressions",
};

/** A type or attribute of .NET: imported, or qualified where the schema has taken its name. */
export function library(file: SourceFile, name: keyof typeof libraryNamespaces): string {
  const namespace = libraryNamespaces[name];
  if (file.hides(name) || file.hides(`${name}Attribute`)) return `global::${namespace}.${name}`;
  file.usings.add(namespace);
  return name;
}
