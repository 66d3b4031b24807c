// What every output needs: the link to Jackson, and errors that name their place.
final class Codec {
    // part: Deserializer
    /** Calls a class's {@code readJson}. */
    static class Deserializer extends JsonDeserializer<Object> implements ContextualDeserializer {
        Method readJson;
        private NameTransformer unwrapped;

        @Override
        public Deserializer createContextual(DeserializationContext context, BeanProperty owner) {
            Deserializer copy = new Deserializer();
            copy.readJson = methodOf(context.getContextualType().getRawClass(), "readJson");
            return copy;
        }

        @Override
        public Deserializer unwrappingDeserializer(NameTransformer names) {
            Deserializer copy = new Deserializer();
            copy.readJson = readJson;
            copy.unwrapped =
                unwrapped == null ? names : NameTransformer.chainedTransformer(names, unwrapped);
            return copy;
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (unwrapped == null) {
                return call(readJson, null, in, context);
            }
            TokenBuffer own = new TokenBuffer(in, context);
            own.writeStartObject();
            copyMembers(in, own, unwrapped::reverse);
            own.writeEndObject();
            return call(readJson, null, own.asParserOnFirstToken(), context);
        }

        /** Judges a bare null. One inside a class of the caller's is that class's business. */
        @Override
        public Object getNullValue(DeserializationContext context) throws JsonMappingException {
            JsonParser in = context.getParser();
            try {
                return in != null && atNull(in) && in.getParsingContext().inRoot()
                    ? deserialize(in, context)
                    : null;
            } catch (JsonMappingException error) {
                throw error;
            } catch (IOException error) {
                throw JsonMappingException.fromUnexpectedIOE(error);
            }
        }
    }

    // part: Serializer
    /** Calls an object's {@code writeJson}. */
    static class Serializer extends JsonSerializer<Object> {
        private static final ClassValue<Method> METHODS = new ClassValue<>() {
            @Override
            protected Method computeValue(Class<?> type) {
                return methodOf(type, "writeJson");
            }
        };

        private NameTransformer unwrapped;

        @Override
        public Serializer unwrappingSerializer(NameTransformer names) {
            Serializer copy = new Serializer();
            copy.unwrapped = names;
            return copy;
        }

        @Override
        public boolean isUnwrappingSerializer() {
            return unwrapped != null;
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider)
                throws IOException {
            JsonGenerator whole = unwrapped == null ? out : new TokenBuffer(out.getCodec(), false);
            call(METHODS.get(value.getClass()), value, whole, provider);
            if (unwrapped != null) {
                copyMembers(((TokenBuffer) whole).asParserOnFirstToken(), out, unwrapped::transform);
            }
        }

        @Override
        public void serializeWithType(
                Object value, JsonGenerator out, SerializerProvider provider, TypeSerializer types)
                throws IOException {
            WritableTypeId id = types.writeTypePrefix(out, types.typeId(value, JsonToken.START_OBJECT));
            unwrappingSerializer(NameTransformer.NOP).serialize(value, out, provider);
            types.writeTypeSuffix(out, id);
        }
    }

    // part: methodOf
    private static Method methodOf(Class<?> type, String name) {
        return Arrays.stream(type.getDeclaredMethods())
            .filter(method -> method.getName().equals(name) && method.getParameterCount() == 2)
            .findAny()
            .orElseGet(() -> methodOf(type.getSuperclass(), name));
    }

    private static Object call(Method method, Object target, Object... arguments) throws IOException {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException error) {
            if (error.getCause() instanceof StackOverflowError) {
                throw new JsonMappingException(null, "The value holds itself, or is too deep");
            }
            ClassUtil.throwIfIOE(ClassUtil.throwIfRTE(ClassUtil.throwIfError(error.getCause())));
            throw new IllegalStateException(error);
        }
    }

    /** Leaves out the members that {@code rename} gives no name. */
    private static void copyMembers(JsonParser in, JsonGenerator out, UnaryOperator<String> rename)
            throws IOException {
        for (String key = firstKey(in); key != null; key = nextKey(in)) {
            if (rename.apply(key) == null) {
                in.skipChildren();
            } else {
                out.writeFieldName(rename.apply(key));
                out.copyCurrentStructure(in);
            }
        }
    }

    // part: ValueDeserializer
    /** For a type that need not be an object in JSON, and so cannot be unwrapped. */
    static class ValueDeserializer extends Deserializer {
        @Override
        public Deserializer createContextual(DeserializationContext context, BeanProperty owner) {
            Deserializer copy = new ValueDeserializer();
            copy.readJson = super.createContextual(context, owner).readJson;
            return copy;
        }

        @Override
        public Deserializer unwrappingDeserializer(NameTransformer names) {
            return this;
        }
    }

    // part: ValueSerializer
    /** For a type that need not be an object in JSON. A type id goes around it. */
    static final class ValueSerializer extends Serializer {
        @Override
        public Serializer unwrappingSerializer(NameTransformer names) {
            return this;
        }

        @Override
        public void serializeWithType(
                Object value, JsonGenerator out, SerializerProvider provider, TypeSerializer types)
                throws IOException {
            WritableTypeId id = types.writeTypePrefix(out, types.typeId(value, JsonToken.VALUE_STRING));
            serialize(value, out, provider);
            types.writeTypeSuffix(out, id);
        }
    }

    // part: EnumDeserializer
    /** Knows its type from the start, because Jackson does not tell it the type of a map's key. */
    static class EnumDeserializer extends ValueDeserializer {
        EnumDeserializer(Class<?> type) {
            readJson = methodOf(type, "readJson");
        }

        @Override
        public Deserializer createContextual(DeserializationContext context, BeanProperty owner) {
            return this;
        }
    }

    // part: Mismatch
    /** Its path grows as it passes each array and object, and its message follows. */
    private static final class Mismatch extends MismatchedInputException {
        private static final long serialVersionUID = 1;

        private final String expected;
        private final String found;

        Mismatch(JsonParser in, String expected, String found) {
            super(in, "Expected " + expected + ", found " + found);
            this.expected = expected;
            this.found = found;
        }

        @Override
        public String getMessage() {
            StringBuilder pointer = new StringBuilder();
            for (JsonMappingException.Reference step : getPath()) {
                String key = Objects.toString(step.getFieldName(), "" + step.getIndex());
                pointer.append('/').append(key.replace("~", "~0").replace("/", "~1"));
            }
            return complaint(expected, pointer.toString(), found);
        }

        @Override
        public String getOriginalMessage() {
            return getMessage();
        }
    }

    // part: complaint
    private static String complaint(String expected, String pointer, Object found) {
        String place = pointer.isEmpty() ? "the root" : pointer;
        return "Expected " + expected + " at " + place + ", found " + found;
    }

    // part: mismatch
    static JsonMappingException mismatch(JsonParser in, String expected) throws IOException {
        if (in.isExpectedStartObjectToken() || in.isExpectedStartArrayToken()) {
            return new Mismatch(in, expected, in.isExpectedStartArrayToken() ? "an array" : "an object");
        }
        String text = in.hasToken(JsonToken.VALUE_STRING)
            ? new TextNode(in.getText()).toString()
            : Objects.toString(in.getText(), "nothing");
        return new Mismatch(in, expected, text.length() > 60 ? text.substring(0, 60) + "..." : text);
    }

    // part: expect
    static void expect(JsonParser in, boolean holds, String expected) throws IOException {
        if (!holds) {
            throw mismatch(in, expected);
        }
    }

    // part: underKey
    static JsonMappingException underKey(String key, JsonMappingException error) {
        error.prependPath(null, key);
        return error;
    }

    // part: requireKey
    static void requireKey(String key, boolean isPresent) throws IOException {
        if (!isPresent) {
            throw underKey(key, new Mismatch(null, "a value", "nothing"));
        }
    }

    // part: unwritable
    private static JsonMappingException unwritable(JsonGenerator out, String expected, Object found) {
        // Only a value that has been started counts towards the generator's position.
        JsonStreamContext around = out.getOutputContext();
        String pointer = around.inArray()
            ? around.getParent().pathAsPointer() + "/" + around.getEntryCount()
            : around.pathAsPointer().toString();
        return JsonMappingException.from(out, complaint(expected, pointer, found));
    }

    // part: nonNull
    static <T> T nonNull(JsonGenerator out, T value) throws IOException {
        if (value == null) {
            throw unwritable(out, "a value", null);
        }
        return value;
    }

    // part: atNull
    static boolean atNull(JsonParser in) {
        return in.hasToken(JsonToken.VALUE_NULL);
    }

    // part: firstKey
    /** Once Jackson has taken a type id from an object, the parser is already inside it. */
    static String firstKey(JsonParser in) throws IOException {
        if (in.isExpectedStartObjectToken()) {
            return nextKey(in);
        }
        if (in.hasToken(JsonToken.END_OBJECT)) {
            return null;
        }
        expect(in, in.hasToken(JsonToken.FIELD_NAME), "an object");
        String key = in.getText();
        in.nextToken();
        return key;
    }

    /** Moves to the next member's value and returns its key, or null at the object's end. */
    static String nextKey(JsonParser in) throws IOException {
        String key = in.nextFieldName();
        if (key != null) {
            in.nextToken();
        }
        return key;
    }
}
