import type { SourceFile } from "./output.js";

const libraryNamespaces = {
  DateTimeOffset: "System",
  Obsolete: "System",
  Dictionary: "System.Collections.Generic",
  IDictionary: "System.Collections.Generic",
  IList: "System.Collections.Generic",
  List: "System.Collections.Generic",
  JsonElement: "System.Text.Json",
  JsonException: "System.Text.Json",
  JsonSerializer: "System.Text.Json",
  JsonSerializerOptions: "System.Text.Json",
  Utf8JsonWriter: "System.Text.Json",
  JsonConverter: "System.Text.Json.Serialization",
  JsonIgnore: "System.Text.Json.Serialization",
  JsonPropertyName: "System.Text.Json.Serialization",
};

/** A type or attribute of .NET: imported, or qualified where the schema has taken its name. */
export function library(file: SourceFile, name: keyof typeof libraryNamespaces): string {
  const namespace = libraryNamespaces[name];
  if (file.hides(name) || file.hides(`${name}Attribute`)) return `global::${namespace}.${name}`;
  file.usings.add(namespace);
  return name;
}
