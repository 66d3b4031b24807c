// Unions, which must look ahead to choose a variant or a branch.
final class Codec {
    // part: Tree
    /** Reads a value that is held in memory. The unions inside it look ahead without copying it. */
    static final class Tree extends TreeTraversingParser {
        /** Keeps every digit of a number, whatever the caller's mapper would do. */
        private static final ObjectReader NODES = new ObjectMapper()
            .readerFor(JsonNode.class)
            .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .with(JsonNodeFactory.withExactBigDecimals(true));

        final JsonNode node;
        /** What each value was found to cost under each rule of an untagged union. */
        final Map<JsonNode, Map<Integer, Double>> costs;

        private Tree(JsonNode node, JsonParser source) throws IOException {
            super(node, source.getCodec());
            this.node = node;
            this.costs = source instanceof Tree ? ((Tree) source).costs : new IdentityHashMap<>(0);
            nextToken();
        }

        /** Takes the parser's current value. */
        static Tree of(JsonParser in) throws IOException {
            return new Tree(nodeOf(in), in);
        }

        private static JsonNode nodeOf(JsonParser in) throws IOException {
            if (in instanceof Tree) {
                in.skipChildren();
                return ((Tree) in).currentNode();
            }
            try {
                return in.hasToken(JsonToken.VALUE_STRING) ? new TextNode(in.getText()) : NODES.readValue(in);
            } catch (NumberFormatException cause) {
                throw mismatch(in, "a number with a smaller exponent");
            }
        }
    }

    // part: Tagged
    /** An object whose tag has been found. Only the members before the tag are held in memory. */
    static final class Tagged {
        private final String tagKey;
        private final JsonNode held;
        private final JsonNode tag;
        private JsonParser current;
        private JsonParser rest;

        Tagged(JsonParser in, String tagKey) throws IOException {
            this.tagKey = tagKey;
            if (in instanceof Tree && in.isExpectedStartObjectToken()) {
                held = Tree.nodeOf(in);
                tag = held.path(tagKey);
            } else {
                ObjectNode before = JsonNodeFactory.instance.objectNode();
                String key = firstKey(in);
                for (; key != null && !key.equals(tagKey); key = Codec.nextKey(in)) {
                    before.set(key, Tree.nodeOf(in));
                }
                held = before;
                tag = key == null ? MissingNode.getInstance() : Tree.nodeOf(in);
                rest = key == null ? null : in;
            }
            current = held.size() == 0 ? in : new Tree(held, in);
            if (current == rest) {
                rest = null;
            }
        }

        /** The tag, which must be a string. */
        String tag(String expected) throws IOException {
            if (!tag.isTextual()) {
                throw wrongTag(expected);
            }
            return tag.textValue();
        }

        Tagged withTag(String value) throws IOException {
            if (!value.equals(tag.textValue())) {
                throw wrongTag('"' + value + '"');
            }
            return this;
        }

        JsonMappingException wrongTag(String expected) throws IOException {
            return underKey(tagKey, tag.isMissingNode()
                ? new Mismatch(null, expected, "nothing")
                : mismatch(new Tree(tag, current), expected));
        }

        /** Moves to the next member other than the tag, and returns its key, or null at the end. */
        String nextKey() throws IOException {
            while (true) {
                String key = Codec.nextKey(current);
                if (key == null && rest != null) {
                    current = rest;
                    rest = null;
                } else if (!tagKey.equals(key)) {
                    return key;
                } else if (!tag.equals(Tree.nodeOf(current))) {
                    throw underKey(key, new Mismatch(current, "one tag", "two that differ"));
                }
            }
        }

        /** The parser that stands at the current member's value. */
        JsonParser parser() {
            return current;
        }
    }

    // part: wholeObject
    /** All the members and the tag, for a class of the caller's. */
    static JsonParser wholeObject(Tagged object) throws IOException {
        ObjectNode whole = JsonNodeFactory.instance.objectNode();
        whole.set(object.tagKey, object.tag);
        for (String key = object.nextKey(); key != null; key = object.nextKey()) {
            whole.set(key, Tree.nodeOf(object.parser()));
        }
        return new Tree(whole, object.parser());
    }

    // part: writeCustomVariant
    static void writeCustomVariant(JsonGenerator out, SerializerProvider provider, Object variant)
            throws IOException {
        JsonSerializer<Object> serializer = provider.findValueSerializer(variant.getClass(), null);
        if (serializer instanceof Serializer) {
            throw new IllegalStateException(
                variant.getClass() + " needs @JsonDeserialize and @JsonSerialize");
        }
        serializer.serialize(variant, out, provider);
    }

    // part: Rules
    /** Works out what reading a value as each type would cost, in mistakes and in lost keys. */
    static final class Rules {
        static final double MISTAKE = 1e12;

        interface Rule {
            double cost(JsonNode value, Tree in) throws IOException;
        }

        interface ScalarReader {
            Object read(JsonParser in) throws IOException;
        }

        /** A declared key, the rule for its value, and the cost of its absence. */
        static final class Member {
            private final String key;
            private final int rule;
            private final double missingCost;

            private Member(String key, int rule, double missingCost) {
                this.key = key;
                this.rule = rule;
                this.missingCost = missingCost;
            }
        }

        private final Map<Integer, Rule> rules = new HashMap<>();

        /** The position of the first of the rules under which the value costs least. */
        int nearest(Tree in, int... candidates) throws IOException {
            int best = 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int index = 0; index < candidates.length && lowest > 0; index++) {
                double cost = cost(candidates[index], in.node, in);
                if (cost < lowest) {
                    best = index;
                    lowest = cost;
                }
            }
            return best;
        }

        private double cost(int rule, JsonNode value, Tree in) throws IOException {
            return rules.get(rule).cost(value, in);
        }

        void any(int id) {
            rules.put(id, (value, in) -> 0);
        }

        void nullable(int id, int inner) {
            rules.put(id, (value, in) -> value.isNull() ? 0 : cost(inner, value, in));
        }

        void scalar(int id, String kind, ScalarReader reader) {
            JsonNodeType nodeType = JsonNodeType.valueOf(kind);
            rules.put(id, (value, in) -> {
                if (value.getNodeType() != nodeType) {
                    return MISTAKE;
                }
                try {
                    reader.read(new Tree(value, in));
                    return 0;
                } catch (Mismatch error) {
                    return MISTAKE;
                }
            });
        }

        void oneOf(int id, double unknownCost, String... texts) {
            Set<String> known = Set.of(texts);
            rules.put(id, (value, in) ->
                !value.isTextual() ? MISTAKE : known.contains(value.textValue()) ? 0 : unknownCost);
        }

        void container(int id, String kind, int item) {
            JsonNodeType nodeType = JsonNodeType.valueOf(kind);
            rules.put(id, (value, in) -> {
                if (value.getNodeType() != nodeType) {
                    return MISTAKE;
                }
                double sum = 0;
                for (JsonNode each : value) {
                    sum += cost(item, each, in);
                }
                return sum;
            });
        }

        Member member(String key, int rule, double missingCost) {
            return new Member(key, rule, missingCost);
        }

        void object(int id, double undeclaredCost, Member... members) {
            rules.put(id, (value, in) -> {
                if (!value.isObject()) {
                    return MISTAKE;
                }
                double sum = 0;
                int undeclared = value.size();
                for (Member member : members) {
                    JsonNode found = value.get(member.key);
                    sum += found == null ? member.missingCost : cost(member.rule, found, in);
                    undeclared -= found == null ? 0 : 1;
                }
                return sum + undeclared * undeclaredCost;
            });
        }

        Member variant(String tag, int rule) {
            return new Member(tag, rule, 0);
        }

        void tagged(int id, String tagKey, double unknownCost, Member... variants) {
            Map<String, Integer> byTag = new HashMap<>();
            for (Member variant : variants) {
                byTag.put(variant.key, variant.rule);
            }
            rules.put(id, (value, in) -> {
                String tag = value.path(tagKey).textValue();
                Integer rule = byTag.get(tag);
                return tag == null ? MISTAKE : rule == null ? unknownCost : cost(rule, value, in);
            });
        }

        /** Remembers each cost, or nested unions would take exponential time. */
        void untagged(int id, int... branches) {
            rules.put(id, (value, in) -> {
                Map<Integer, Double> known = in.costs.computeIfAbsent(value, node -> new HashMap<>());
                if (!known.containsKey(id)) {
                    double lowest = branches.length == 0 ? MISTAKE : Double.POSITIVE_INFINITY;
                    for (int index = 0; index < branches.length && lowest > 0; index++) {
                        lowest = Math.min(lowest, cost(branches[index], value, in));
                    }
                    known.put(id, lowest);
                }
                return known.get(id);
            });
        }

        /** Adds a mistake to a rule where an array or object fails the test. */
        void require(int id, Predicate<JsonNode> test) {
            Rule rule = rules.get(id);
            rules.put(id, (value, in) ->
                rule.cost(value, in) + (value.isContainerNode() && !test.test(value) ? MISTAKE : 0));
        }
    }
}
