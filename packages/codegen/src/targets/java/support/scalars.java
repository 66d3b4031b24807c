// Numbers, timestamps and the empty form.
final class Codec<T> {
    // part: ofInteger
    private static <T extends Number> Codec<T> ofInteger(
            String min, String max, Function<BigDecimal, T> narrow) {
        String expected = "an integer from " + min + " to " + max;
        BigDecimal lowest = new BigDecimal(min);
        BigDecimal highest = new BigDecimal(max);
        Predicate<BigDecimal> fits = number -> number.compareTo(lowest) >= 0
            && number.compareTo(highest) <= 0
            && number.stripTrailingZeros().scale() <= 0;
        return new Codec<>(in -> {
            in.expect(in.node.isNumber() && Double.isFinite(in.node.doubleValue()), expected);
            in.expect(fits.test(in.node.decimalValue()), expected);
            return narrow.apply(in.node.decimalValue());
        }, (value, out) -> {
            out.expect(fits.test(new BigDecimal(value.toString())), expected, value);
            if (value instanceof BigInteger) {
                out.json.writeNumber((BigInteger) value);
            } else {
                out.json.writeNumber(value.longValue());
            }
        });
    }

    // part: ofDigits
    private static <T> Codec<T> ofDigits(
            String type, Predicate<BigInteger> fits, Function<BigInteger, T> narrow) {
        String expected = "a string with the digits of " + type;
        Pattern digits = Pattern.compile("0|-?[1-9]\\d{0,19}");
        Predicate<String> valid = text ->
            digits.matcher(text).matches() && fits.test(new BigInteger(text));
        return new Codec<>(in -> {
            in.expect(in.node.isTextual() && valid.test(in.node.textValue()), expected);
            return narrow.apply(new BigInteger(in.node.textValue()));
        }, (value, out) -> {
            out.expect(valid.test(value.toString()), expected, value);
            out.json.writeString(value.toString());
        });
    }

    // part: ofFloat
    private static <T extends Number> Codec<T> ofFloat(
            String type, Function<Double, T> narrow, Encoder<T> encoder) {
        String expected = "a finite " + type;
        return new Codec<>(in -> {
            T value = narrow.apply(in.expect(in.node.isNumber(), "a number").doubleValue());
            in.expect(Double.isFinite(value.doubleValue()), expected);
            return value;
        }, (value, out) -> {
            out.expect(Double.isFinite(value.doubleValue()), expected, value);
            encoder.write(value, out);
        });
    }

    // part: readTimestamp
    private static OffsetDateTime readTimestamp(Input in) throws IOException {
        String expected = "an RFC 3339 timestamp";
        Matcher parts = RFC_3339.matcher(in.expect(in.node.isTextual(), expected).textValue());
        in.expect(parts.matches(), expected);
        boolean leapSecond = parts.group(2).equals("60");
        String second = leapSecond ? "59" : parts.group(2);
        String fraction = parts.group(3) == null ? "" : parts.group(3);
        OffsetDateTime time;
        try {
            time = OffsetDateTime.parse(parts.group(1) + second + fraction + parts.group(4));
        } catch (DateTimeException cause) {
            throw in.mismatch(expected + " with a real date and an offset within 18 hours");
        }
        OffsetDateTime utc = time.withOffsetSameInstant(ZoneOffset.UTC);
        in.expect(!leapSecond || utc.getHour() == 23 && utc.getMinute() == 59, expected);
        return time;
    }

    private static void writeTimestamp(OffsetDateTime time, Output out) throws IOException {
        String text = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
        out.expect(RFC_3339.matcher(text).matches(), "a time that RFC 3339 can express", text);
        out.json.writeString(text);
    }

    // part: readUntyped
    private static Object readUntyped(Input in) throws IOException {
        if (in.node.isObject()) {
            return ANY.inMap().decoder.read(in);
        }
        if (in.node.isArray()) {
            return ANY.inList().decoder.read(in);
        }
        if (in.node.isFloatingPointNumber()) {
            return FLOAT64.decoder.read(in);
        }
        if (in.node.isNumber()) {
            return in.node.numberValue();
        }
        return in.node.isBoolean() ? in.node.booleanValue() : in.node.textValue();
    }
}
