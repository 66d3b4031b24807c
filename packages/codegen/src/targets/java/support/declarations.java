// Objects, unions, enums and wrappers.
final class Codec<T> {
    // part: ofType
    @SuppressWarnings("unchecked")
    static <T> Codec<T> ofType(Class<T> type) {
        return (Codec<T>) CODECS.get(type);
    }

    // part: ofObject
    static <T> Codec<T> ofObject(
            Supplier<T> create, Step<T, ObjectInput> read, Step<T, ObjectOutput> write) {
        return new Codec<>(in -> {
            T value = create.get();
            read.apply(value, new ObjectInput(in));
            return value;
        }, (value, out) -> {
            out.json.writeStartObject(value);
            write.apply(value, new ObjectOutput(out));
            out.json.writeEndObject();
        });
    }

    // part: ofUnion
    static <T> Codec<T> ofUnion(String tag, Consumer<Map<String, Codec<? extends T>>> fill) {
        Map<String, Codec<? extends T>> variants = new LinkedHashMap<>();
        fill.accept(variants);
        return new Codec<>(
            in -> choose(in.child(tag, in.asObject().path(tag)), variants).decoder.read(in),
            (value, out) -> CODECS.get(value.getClass()).encoder.write(value, out));
    }

    // part: ofEnum
    /** The values stand in annotations, which leaves an enum room for the most constants. */
    static <T> Codec<T> ofEnum(Class<T> type) {
        Map<String, T> constants = new LinkedHashMap<>();
        Map<T, String> texts = new HashMap<>();
        for (Field field : type.getFields()) {
            String text = field.getAnnotation(JsonProperty.class).value();
            try {
                constants.put(text, type.cast(field.get(null)));
            } catch (IllegalAccessException cause) {
                throw new IllegalStateException(cause);
            }
            texts.put(constants.get(text), text);
        }
        return new Codec<>(
            in -> choose(in, constants), (value, out) -> out.json.writeString(texts.get(value)));
    }

    // part: ofWrapper
    /** The inner codec is asked for late, because it may refer to this one. */
    static <T, V> Codec<T> ofWrapper(
            Supplier<Codec<V>> inner, Function<V, T> wrap, Function<T, V> unwrap) {
        return new Codec<>(in -> {
            V value = inner.get().decoderFor(in).read(in);
            return value == null ? null : wrap.apply(value);
        }, (wrapper, out) -> {
            V value = unwrap.apply(wrapper);
            inner.get().encoderFor(value, out).write(value, out);
        });
    }

    // part: choose
    private static <T> T choose(Input in, Map<String, T> choices) throws IOException {
        T choice = choices.get(in.node.textValue());
        if (choice == null) {
            String some = choices.keySet().stream()
                .limit(20)
                .map(text -> '"' + text + '"')
                .collect(Collectors.joining(", "));
            throw in.mismatch("one of [" + some + (choices.size() > 20 ? ", ...]" : "]"));
        }
        return choice;
    }

    // part: ObjectInput
    interface Step<T, S> {
        void apply(T value, S members) throws IOException;
    }

    /** Hands out each member once, so that what is left at the end is undeclared. */
    static final class ObjectInput {
        private final Input in;
        private final ObjectNode members;

        private ObjectInput(Input in) throws IOException {
            this.in = in;
            this.members = in.asObject();
        }

        boolean has(String key) {
            return members.has(key);
        }

        void tag(String key, String value) throws IOException {
            Input tag = take(key);
            tag.expect(value.equals(tag.node.textValue()), '"' + value + '"');
        }

        <T> T required(String key, Codec<T> codec) throws IOException {
            Input member = take(key);
            member.expect(!member.node.isMissingNode(), "a value");
            return codec.decoderFor(member).read(member);
        }

        <T> T optional(String key, Codec<T> codec) throws IOException {
            if (!has(key)) {
                return null;
            }
            Input member = take(key);
            return codec.decoderFor(member).read(member);
        }

        <T> Map<String, T> rest(Codec<T> codec) throws IOException {
            return codec.readEntries(in, new LinkedHashMap<>());
        }

        void rejectRest() throws IOException {
            if (members.size() > 0) {
                throw take(members.fieldNames().next()).mismatch("no such key");
            }
        }

        private Input take(String key) throws IOException {
            Input member = in.child(key, members.path(key));
            members.remove(key);
            return member;
        }
    }

    static final class ObjectOutput {
        private final Output out;
        private final List<String> declared = new ArrayList<>();

        private ObjectOutput(Output out) {
            this.out = out;
        }

        void tag(String key, String value) throws IOException {
            declared.add(key);
            out.json.writeStringField(key, value);
        }

        <T> void required(String key, Codec<T> codec, T value) throws IOException {
            start(key, codec, value, true).write(value, out);
        }

        <T> void optional(String key, Codec<T> codec, T value) throws IOException {
            start(key, codec, value, value != null).write(value, out);
        }

        <T> void optional(String key, Codec<T> codec, T value, boolean present) throws IOException {
            start(key, codec, value, present).write(value, out);
        }

        <T> void rest(Codec<T> codec, Map<String, T> values) throws IOException {
            for (String key : declared) {
                if (values.containsKey(key)) {
                    out.json.writeFieldName(key);
                    out.expect(false, "a declared property", "an additional one");
                }
            }
            codec.writeEntries(values, out);
        }

        private <T> Encoder<T> start(String key, Codec<T> codec, T value, boolean present)
                throws IOException {
            declared.add(key);
            if (!present) {
                return (absent, to) -> {};
            }
            out.json.writeFieldName(key);
            return codec.encoderFor(value, out);
        }
    }
}
