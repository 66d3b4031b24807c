// What every output needs: the link to Jackson, and errors that name their place.
final class Codec<T> {
    // part: TREES
    /** Keeps every digit of a number, whatever the caller's mapper would do. */
    private static final ObjectReader TREES = new ObjectMapper()
        .readerFor(JsonNode.class)
        .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .with(JsonNodeFactory.withExactBigDecimals(true));

    private final Decoder<T> decoder;
    private final Encoder<T> encoder;
    private final boolean nullable;

    private Codec(Decoder<T> decoder, Encoder<T> encoder) {
        this(decoder, encoder, false);
    }

    private Codec(Decoder<T> decoder, Encoder<T> encoder, boolean nullable) {
        this.decoder = decoder;
        this.encoder = encoder;
        this.nullable = nullable;
    }

    Codec<T> orNull() {
        return new Codec<>(decoder, encoder, true);
    }

    // These two return the next step instead of taking it, to leave deep values more stack.
    private Decoder<T> decoderFor(Input in) {
        return nullable && in.node.isNull() ? nothing -> null : decoder;
    }

    private Encoder<T> encoderFor(T value, Output out) throws IOException {
        out.expect(value != null || nullable, "a value", null);
        return value == null ? (nothing, to) -> to.json.writeNull() : encoder;
    }

    // part: Deserializer
    private static final ClassValue<Codec<Object>> CODECS = new ClassValue<>() {
        @Override
        @SuppressWarnings("unchecked")
        protected Codec<Object> computeValue(Class<?> type) {
            return (Codec<Object>) findCodec(type);
        }
    };

    private static Codec<?> findCodec(Class<?> type) {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals("jsonCodec") && method.getReturnType() == Codec.class) {
                try {
                    method.setAccessible(true);
                    return (Codec<?>) method.invoke(null);
                } catch (ReflectiveOperationException cause) {
                    throw new IllegalStateException(cause);
                }
            }
        }
        // A variant of the caller's, or a type that another schema in this package wrote last.
        if (type.getDeclaredAnnotation(JsonSerialize.class) != null) {
            return ofCustom(type);
        }
        if (Modifier.isAbstract(type.getSuperclass().getModifiers())) {
            throw new IllegalStateException(type + " needs @JsonDeserialize and @JsonSerialize");
        }
        return findCodec(type.getSuperclass());
    }

    static class Deserializer extends JsonDeserializer<Object> implements ContextualDeserializer {
        private final Codec<Object> codec;

        /** For Jackson, which tells the type later. */
        Deserializer() {
            this.codec = null;
        }

        Deserializer(Class<?> type) {
            this.codec = CODECS.get(type);
        }

        @Override
        public Deserializer createContextual(DeserializationContext context, BeanProperty owner) {
            return new Deserializer(context.getContextualType().getRawClass());
        }

        /** Reads a tree first, so that a tag is found wherever it stands, in linear time. */
        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context)
                throws IOException {
            try {
                return codec.decoder.read(new Input(context, null, null, TREES.readValue(parser)));
            } catch (NumberFormatException cause) {
                throw JsonMappingException.from(parser, "A number's exponent is too large", cause);
            } catch (StackOverflowError cause) {
                throw JsonMappingException.from(parser, "The value is too deep for the stack");
            }
        }

        /** Judges a bare null. One inside a class of the caller's is that class's business. */
        @Override
        public Object getNullValue(DeserializationContext context) throws JsonMappingException {
            JsonParser parser = context.getParser();
            if (parser == null
                    || !parser.hasToken(JsonToken.VALUE_NULL)
                    || !parser.getParsingContext().inRoot()) {
                return null;
            }
            try {
                return codec.decoder.read(new Input(context, null, null, NullNode.instance));
            } catch (JsonMappingException error) {
                throw error;
            } catch (IOException cause) {
                throw JsonMappingException.fromUnexpectedIOE(cause);
            }
        }
    }

    static final class Serializer extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator json, SerializerProvider provider)
                throws IOException {
            try {
                CODECS.get(value.getClass()).encoder.write(value, new Output(json, provider));
            } catch (StackOverflowError cause) {
                throw JsonMappingException.from(json, "The value holds itself, or is too deep");
            }
        }
    }

    private interface Decoder<T> {
        T read(Input in) throws IOException;
    }

    private interface Encoder<T> {
        void write(T value, Output out) throws IOException;
    }

    private static String complaint(String expected, Object pointer, Object found) {
        String place = pointer.toString().isEmpty() ? "the root" : pointer.toString();
        return "Expected " + expected + " at " + place + ", found " + found;
    }

    /** A value being read, and the way to it from the root. */
    private static final class Input {
        final DeserializationContext context;
        final Input parent;
        final Object key;
        final JsonNode node;

        Input(DeserializationContext context, Input parent, Object key, JsonNode node) {
            this.context = context;
            this.parent = parent;
            this.key = key;
            this.node = node;
        }

        Input child(Object key, JsonNode node) {
            return new Input(context, this, key, node);
        }

        JsonNode expect(boolean holds, String expected) throws IOException {
            if (!holds) {
                throw mismatch(expected);
            }
            return node;
        }

        ObjectNode asObject() throws IOException {
            return (ObjectNode) expect(node.isObject(), "an object");
        }

        JsonMappingException mismatch(String expected) {
            StringBuilder pointer = new StringBuilder();
            for (Input at = this; at.parent != null; at = at.parent) {
                pointer.insert(0, "/" + at.key.toString().replace("~", "~0").replace("/", "~1"));
            }
            String message = complaint(expected, pointer, describe());
            return MismatchedInputException.from((JsonParser) null, (Class<?>) null, message);
        }

        private String describe() {
            if (node.isContainerNode()) {
                return node.isArray() ? "an array" : "an object";
            }
            String text = node.isMissingNode() ? "nothing" : node.toString();
            return text.length() > 60 ? text.substring(0, 60) + "..." : text;
        }
    }

    private static final class Output {
        final JsonGenerator json;
        final SerializerProvider provider;

        Output(JsonGenerator json, SerializerProvider provider) {
            this.json = json;
            this.provider = provider;
        }

        void delegate(Object value) throws IOException {
            provider.defaultSerializeValue(value, json);
        }

        void expect(boolean holds, String expected, Object found) throws IOException {
            if (!holds) {
                // Only a value that has been started counts towards the generator's position.
                JsonStreamContext around = json.getOutputContext();
                String pointer = around.inArray()
                    ? around.getParent().pathAsPointer() + "/" + around.getEntryCount()
                    : around.pathAsPointer().toString();
                throw JsonMappingException.from(json, complaint(expected, pointer, found));
            }
        }
    }
}
