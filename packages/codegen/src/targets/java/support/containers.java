// Null, lists and maps, and the types that Jackson reads by itself.
final class Codec<T> {
    // part: inList
    Codec<List<T>> inList() {
        return asItems(in -> new ArrayList<>());
    }

    // part: inCustomList
    <C extends Collection<T>> Codec<C> inCustomList(TypeReference<C> type) {
        return asItems(in -> readWithJackson(in, TREES.createArrayNode(), type.getType()));
    }

    // part: asItems
    private <C extends Collection<T>> Codec<C> asItems(Decoder<C> empty) {
        return new Codec<>(in -> {
            in.expect(in.node.isArray(), "an array");
            C items = empty.read(in);
            for (int index = 0; index < in.node.size(); index++) {
                Input item = in.child(index, in.node.get(index));
                items.add(decoderFor(item).read(item));
            }
            return items;
        }, (items, out) -> {
            out.json.writeStartArray();
            for (T item : items) {
                encoderFor(item, out).write(item, out);
            }
            out.json.writeEndArray();
        });
    }

    // part: inMap
    Codec<Map<String, T>> inMap() {
        return asValues(in -> new LinkedHashMap<>());
    }

    // part: inCustomMap
    <M extends Map<String, T>> Codec<M> inCustomMap(TypeReference<M> type) {
        return asValues(in -> readWithJackson(in, TREES.createObjectNode(), type.getType()));
    }

    // part: asValues
    private <M extends Map<String, T>> Codec<M> asValues(Decoder<M> empty) {
        return new Codec<>(in -> readEntries(in, empty.read(in)), (values, out) -> {
            out.json.writeStartObject();
            writeEntries(values, out);
            out.json.writeEndObject();
        });
    }

    // part: readEntries
    private <M extends Map<String, T>> M readEntries(Input in, M values) throws IOException {
        for (Iterator<String> keys = in.asObject().fieldNames(); keys.hasNext();) {
            String key = keys.next();
            Input value = in.child(key, in.node.get(key));
            values.put(key, decoderFor(value).read(value));
        }
        return values;
    }

    // part: writeEntries
    private void writeEntries(Map<String, T> values, Output out) throws IOException {
        for (Map.Entry<String, T> entry : values.entrySet()) {
            out.expect(entry.getKey() != null, "a key", null);
            out.json.writeFieldName(entry.getKey());
            encoderFor(entry.getValue(), out).write(entry.getValue(), out);
        }
    }

    // part: ofCustom
    static <T> Codec<T> ofCustom(Class<T> type) {
        return new Codec<>(
            in -> readWithJackson(in, in.node, type), (value, out) -> out.delegate(value));
    }

    // part: ofCustomGeneric
    static <T> Codec<T> ofCustomGeneric(TypeReference<T> type) {
        return new Codec<>(
            in -> readWithJackson(in, in.node, type.getType()),
            (value, out) -> out.delegate(value));
    }

    // part: readWithJackson
    private static <T> T readWithJackson(Input in, JsonNode node, Type type) throws IOException {
        in.expect(!node.isNull(), "a value");
        try (JsonParser parser = node.traverse(in.context.getParser().getCodec())) {
            parser.nextToken();
            return in.context.readValue(parser, in.context.constructType(type));
        } catch (JsonProcessingException cause) {
            JsonMappingException error =
                in.mismatch(type.getTypeName() + " (" + cause.getOriginalMessage() + ")");
            error.initCause(cause);
            throw error;
        }
    }
}
