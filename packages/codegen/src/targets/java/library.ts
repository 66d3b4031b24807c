import { wordSet } from "../../naming/rules.js";

const classesByPackage = {
  "com.fasterxml.jackson.annotation": "JsonCreator JsonProperty JsonValue",
  "com.fasterxml.jackson.core": `
    JsonFactory JsonGenerator JsonParseException JsonParser JsonProcessingException
    JsonStreamContext JsonToken JsonTokenId`,
  "com.fasterxml.jackson.core.io": "SerializedString",
  "com.fasterxml.jackson.core.type": "TypeReference WritableTypeId",
  "com.fasterxml.jackson.databind": `
    BeanProperty DeserializationContext DeserializationFeature JavaType JsonDeserializer
    JsonMappingException JsonNode JsonSerializer ObjectMapper ObjectReader SerializerProvider`,
  "com.fasterxml.jackson.databind.annotation": "JsonDeserialize JsonSerialize",
  "com.fasterxml.jackson.databind.deser": "ContextualDeserializer",
  "com.fasterxml.jackson.databind.exc": "MismatchedInputException",
  "com.fasterxml.jackson.databind.jsontype": "TypeSerializer",
  "com.fasterxml.jackson.databind.node": `
    JsonNodeFactory JsonNodeType MissingNode ObjectNode TextNode TreeTraversingParser`,
  "com.fasterxml.jackson.databind.util": "ClassUtil NameTransformer TokenBuffer",
  "java.io": "IOException",
  "java.lang": `
    ArithmeticException Boolean Byte Character Class ClassValue Deprecated Double Float
    IllegalAccessException IllegalArgumentException IllegalStateException Integer Long Math Number
    NumberFormatException Object Override ReflectiveOperationException Short StackOverflowError
    String StringBuilder SuppressWarnings`,
  "java.lang.reflect": "Field Method Type",
  "java.math": "BigDecimal BigInteger",
  "java.time": "DateTimeException OffsetDateTime ZoneOffset",
  "java.time.format": "DateTimeFormatter",
  "java.util": `
    ArrayList Arrays Collection HashMap HashSet IdentityHashMap LinkedHashMap List Map Objects Set`,
  "java.util.function": "IntBinaryOperator Predicate UnaryOperator",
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

export interface UnsignedClass {
  readonly name: string;
  /** The signed type that holds its bits. */
  readonly primitive: string;
  readonly max: string;
}

/** What `--compat` makes of the unsigned types. */
export const unsignedClasses: ReadonlyMap<string, UnsignedClass> = new Map([
  ["uint8", { name: "UnsignedByte", primitive: "byte", max: "0xFF" }],
  ["uint16", { name: "UnsignedShort", primitive: "short", max: "0xFFFF" }],
  ["uint32", { name: "UnsignedInteger", primitive: "int", max: "0xFFFFFFFFL" }],
]);

export function isUnsignedClass(typeName: string): boolean {
  // As files, names that differ only in case are the same.
  const wanted = typeName.toLowerCase();
  return [...unsignedClasses.values()].some(({ name }) => name.toLowerCase() === wanted);
}
