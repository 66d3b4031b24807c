// Lists, maps, the empty form, and the types that Jackson reads by itself.
final class Codec {
    // part: ItemReader
    interface ItemReader<T> {
        T read() throws IOException;
    }

    // part: ItemWriter
    interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    // part: readList
    static <T> List<T> readList(JsonParser in, ItemReader<T> item) throws IOException {
        return readItems(in, new ArrayList<>(), item);
    }

    // part: readItems
    static <T, C extends Collection<T>> C readItems(JsonParser in, C items, ItemReader<T> item)
            throws IOException {
        expect(in, in.isExpectedStartArrayToken(), "an array");
        for (int index = 0; in.nextToken() != JsonToken.END_ARRAY; index++) {
            try {
                items.add(item.read());
            } catch (JsonMappingException error) {
                error.prependPath(null, index);
                throw error;
            }
        }
        return items;
    }

    // part: writeList
    static <T> void writeList(JsonGenerator out, Collection<T> items, ItemWriter<T> writer)
            throws IOException {
        nonNull(out, items);
        out.writeStartArray();
        for (T item : items) {
            writer.write(item);
        }
        out.writeEndArray();
    }

    // part: readMap
    static <T> Map<String, T> readMap(JsonParser in, ItemReader<T> item) throws IOException {
        return readEntries(in, new LinkedHashMap<>(), item);
    }

    // part: readEntries
    static <T, M extends Map<String, T>> M readEntries(JsonParser in, M items, ItemReader<T> item)
            throws IOException {
        for (String key = firstKey(in); key != null; key = nextKey(in)) {
            try {
                items.put(key, item.read());
            } catch (JsonMappingException error) {
                throw underKey(key, error);
            }
        }
        return items;
    }

    // part: writeMap
    static <T> void writeMap(JsonGenerator out, Map<String, T> items, ItemWriter<T> writer)
            throws IOException {
        nonNull(out, items);
        out.writeStartObject();
        for (Map.Entry<String, T> entry : items.entrySet()) {
            writeKey(out, entry.getKey());
            writer.write(entry.getValue());
        }
        out.writeEndObject();
    }

    // part: writeKey
    private static void writeKey(JsonGenerator out, String key) throws IOException {
        if (key == null) {
            throw unwritable(out, "a key", null);
        }
        out.writeFieldName(key);
    }

    // part: writeAdditional
    static Set<String> keys(String... keys) {
        return Set.of(keys);
    }

    static void writeAdditional(
            JsonGenerator out, SerializerProvider provider, Map<String, ?> members, Set<String> declared)
            throws IOException {
        for (Map.Entry<String, ?> member : members.entrySet()) {
            writeKey(out, member.getKey());
            if (declared.contains(member.getKey())) {
                throw unwritable(out, "a declared property", "an additional one");
            }
            writeAny(out, provider, member.getValue());
        }
    }

    // part: readAny
    static Object readAny(JsonParser in) throws IOException {
        switch (in.currentTokenId()) {
            case JsonTokenId.ID_START_OBJECT:
                return readMap(in, () -> readAny(in));
            case JsonTokenId.ID_START_ARRAY:
                return readList(in, () -> readAny(in));
            case JsonTokenId.ID_NUMBER_FLOAT:
                return readFloat64(in);
            case JsonTokenId.ID_NUMBER_INT:
                return in.getNumberValue();
            case JsonTokenId.ID_TRUE:
            case JsonTokenId.ID_FALSE:
                return in.getBooleanValue();
            case JsonTokenId.ID_NULL:
                return null;
            case JsonTokenId.ID_EMBEDDED_OBJECT:
                return in.getEmbeddedObject();
            default:
                return readString(in);
        }
    }

    // part: writeAny
    /** Walks lists and maps itself, or a mapper with default typing would put type ids in them. */
    static void writeAny(JsonGenerator out, SerializerProvider provider, Object value)
            throws IOException {
        if (value == null || value instanceof String) {
            out.writeString((String) value);
        } else if (value instanceof List) {
            writeList(out, (List<?>) value, item -> writeAny(out, provider, item));
        } else if (value instanceof Map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
                Object key = entry.getKey();
                if (key == null || key instanceof String) {
                    writeKey(out, (String) key);
                } else {
                    provider.findKeySerializer(key.getClass(), null).serialize(key, out, provider);
                }
                writeAny(out, provider, entry.getValue());
            }
            out.writeEndObject();
        } else {
            provider.findValueSerializer(value.getClass(), null).serialize(value, out, provider);
        }
    }

    // part: readCustom
    static <T> T readCustom(JsonParser in, DeserializationContext context, Class<T> type)
            throws IOException {
        return readWithJackson(in, context, type);
    }

    // part: readCustomGeneric
    static <T> T readCustomGeneric(JsonParser in, DeserializationContext context, TypeReference<T> type)
            throws IOException {
        return readWithJackson(in, context, type.getType());
    }

    // part: readWithJackson
    private static <T> T readWithJackson(JsonParser in, DeserializationContext context, Type type)
            throws IOException {
        expect(in, !atNull(in), "a value");
        JsonToken start = in.currentToken();
        try {
            return context.readValue(in, context.constructType(type));
        } catch (JsonParseException malformed) {
            throw malformed;
        } catch (JsonProcessingException cause) {
            String expected = type.getTypeName() + " (" + cause.getOriginalMessage() + ")";
            JsonMappingException error = start.isScalarValue()
                ? mismatch(in, expected)
                : new Mismatch(in, expected, start == JsonToken.START_ARRAY ? "an array" : "an object");
            error.initCause(cause);
            throw error;
        }
    }

    // part: emptyContainer
    /** Asks Jackson, which knows a class for each interface. */
    static <C> C emptyContainer(DeserializationContext context, String json, TypeReference<C> type)
            throws IOException {
        JavaType container = context.constructType(type.getType());
        @SuppressWarnings("unchecked")
        C empty = (C) context.findContextualValueDeserializer(container, null)
            .deserialize(parserOf(json, context), context);
        return empty;
    }

    // part: parserOf
    private static final JsonFactory PARSERS = new JsonFactory();

    /** A parser at the start of a JSON text. */
    static JsonParser parserOf(String json, DeserializationContext context) throws IOException {
        JsonParser in = PARSERS.createParser(json.toCharArray());
        in.setCodec(context.getParser().getCodec());
        in.nextToken();
        return in;
    }
}
