import { wordSet } from "../../naming/rules.js";

const classesByPackage = {
  "com.fasterxml.jackson.annotation": "JsonCreator JsonProperty JsonValue",
  "com.fasterxml.jackson.core": `
    JsonGenerator JsonParser JsonProcessingException JsonStreamContext JsonToken`,
  "com.fasterxml.jackson.core.type": "TypeReference",
  "com.fasterxml.jackson.databind": `
    BeanProperty DeserializationContext DeserializationFeature JsonDeserializer
    JsonMappingException JsonNode JsonSerializer ObjectMapper ObjectReader SerializerProvider`,
  "com.fasterxml.jackson.databind.annotation": "JsonDeserialize JsonSerialize",
  "com.fasterxml.jackson.databind.deser": "ContextualDeserializer",
  "com.fasterxml.jackson.databind.exc": "MismatchedInputException",
  "com.fasterxml.jackson.databind.node": "JsonNodeFactory NullNode ObjectNode",
  "java.io": "IOException",
  "java.lang": `
    Boolean Byte Character Class ClassValue Deprecated Double Float IllegalAccessException
    IllegalArgumentException IllegalStateException Integer Long Number NumberFormatException
    Object Override ReflectiveOperationException Short StackOverflowError String StringBuilder
    SuppressWarnings`,
  "java.lang.reflect": "Field Method Modifier Type",
  "java.math": "BigDecimal BigInteger",
  "java.time": "DateTimeException OffsetDateTime ZoneOffset",
  "java.time.format": "DateTimeFormatter",
  "java.util": "ArrayList Collection HashMap Iterator LinkedHashMap List Map",
  "java.util.function": "Consumer Function Predicate Supplier",
  "java.util.regex": "Matcher Pattern",
  "java.util.stream": "Collectors",
};

/** The full name of each class of Java's or Jackson's that generated code mentions. */
export const libraryClasses: ReadonlyMap<string, string> = new Map(
  Object.entries(classesByPackage).flatMap(([owner, names]) =>
    [...wordSet(names)].map((name) => [name, `${owner}.${name}`]),
  ),
);

export function needsImport(fullName: string): boolean {
  return !/^java\.lang\.\w+$/.test(fullName);
}
