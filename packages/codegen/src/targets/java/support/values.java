// The tests behind x:checks, and value equality.
final class Codec {
    // part: expectSize
    static void expectSize(int size, boolean holds, String expected) throws IOException {
        if (!holds) {
            throw new Mismatch(null, expected, "a size of " + size);
        }
    }

    // part: compareWide
    static int compareWide(Number value, String bound) {
        return new BigDecimal(value.toString()).compareTo(new BigDecimal(bound));
    }

    // part: isMultiple
    static boolean isMultiple(Number value, String step) {
        return new BigDecimal(value.toString()).remainder(new BigDecimal(step)).signum() == 0;
    }

    // part: compilePattern
    /** Patterns are written for UTF-16 units, so each surrogate becomes a character of its own. */
    static Predicate<String> compilePattern(String source) {
        Pattern pattern = Pattern.compile(source);
        return text -> {
            StringBuilder units = new StringBuilder(text.length());
            for (char unit : text.toCharArray()) {
                units.appendCodePoint(Character.isSurrogate(unit) ? unit + 0x10000 : unit);
            }
            return pattern.matcher(units).find();
        };
    }

    // part: expectUnique
    static void expectUnique(JsonNode items, String expected) throws IOException {
        if (!isUnique(items)) {
            throw new Mismatch(null, expected, "a repeated item");
        }
    }

    // part: isUnique
    static boolean isUnique(JsonNode items) {
        Set<Object> seen = new HashSet<>();
        for (JsonNode item : items) {
            if (!seen.add(comparable(item))) {
                return false;
            }
        }
        return true;
    }

    /** Equal for values that are equal as JSON, where 1 is 1.0 and the order of keys is free. */
    private static Object comparable(JsonNode node) {
        if (node.isArray()) {
            List<Object> items = new ArrayList<>();
            node.forEach(item -> items.add(comparable(item)));
            return items;
        }
        if (node.isObject()) {
            Map<String, Object> members = new HashMap<>();
            node.fieldNames().forEachRemaining(key -> members.put(key, comparable(node.get(key))));
            return members;
        }
        if (!node.isNumber() || Double.isInfinite(node.doubleValue())) {
            return node;
        }
        return node.isIntegralNumber()
            ? node.decimalValue().stripTrailingZeros()
            : BigDecimal.valueOf(node.doubleValue()).stripTrailingZeros();
    }

    // part: areEqual
    static boolean areEqual(Object first, Object second) {
        return Objects.deepEquals(first, second);
    }

    // part: hashOf
    static int hashOf(Object... values) {
        return Arrays.deepHashCode(values);
    }
}
