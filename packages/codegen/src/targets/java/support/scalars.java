// Booleans, strings, numbers, timestamps and enums.
final class Codec {
    // part: readBoolean
    static boolean readBoolean(JsonParser in) throws IOException {
        boolean isTrue = in.hasToken(JsonToken.VALUE_TRUE);
        expect(in, isTrue || in.hasToken(JsonToken.VALUE_FALSE), "true or false");
        return isTrue;
    }

    // part: readString
    static String readString(JsonParser in) throws IOException {
        expect(in, in.hasToken(JsonToken.VALUE_STRING), "a string");
        return in.getText();
    }

    // part: readInteger
    static long readInteger(JsonParser in, long min, long max) throws IOException {
        try {
            if (in.currentToken().isNumeric()) {
                long value = in.hasToken(JsonToken.VALUE_NUMBER_INT)
                        && in.getNumberType() != JsonParser.NumberType.BIG_INTEGER
                    ? in.getLongValue()
                    : in.getDecimalValue().longValueExact();
                if (value >= min && value <= max) {
                    return value;
                }
            }
        } catch (ArithmeticException | NumberFormatException | JsonParseException notWhole) {
            // Reported as any other wrong value is.
        }
        throw mismatch(in, "an integer from " + min + " to " + max);
    }

    // part: writeUnsigned
    static void writeUnsigned(JsonGenerator out, Number value, long max) throws IOException {
        long number = nonNull(out, value).longValue();
        if (number < 0 || number > max) {
            throw unwritable(out, "an integer from 0 to " + max, value);
        }
        out.writeNumber(number);
    }

    // part: fits64
    private static boolean fits64(BigInteger number, boolean isSigned) {
        return isSigned ? number.bitLength() < 64 : number.signum() >= 0 && number.bitLength() <= 64;
    }

    // part: readUint64
    static BigInteger readUint64(JsonParser in) throws IOException {
        try {
            if (in.currentToken().isNumeric()) {
                BigDecimal number = in.getDecimalValue().stripTrailingZeros();
                // A huge exponent would take long to expand.
                if (number.scale() <= 0 && number.scale() > -20 && fits64(number.toBigInteger(), false)) {
                    return number.toBigInteger();
                }
            }
        } catch (ArithmeticException | NumberFormatException | JsonParseException notWhole) {
            // Reported as any other wrong value is.
        }
        throw mismatch(in, "an integer from 0 to 18446744073709551615");
    }

    // part: writeUint64
    static void writeUint64(JsonGenerator out, BigInteger value) throws IOException {
        if (!fits64(nonNull(out, value), false)) {
            throw unwritable(out, "an integer from 0 to 18446744073709551615", value);
        }
        out.writeNumber(value);
    }

    // part: readDigits
    private static final Pattern DIGITS = Pattern.compile("0|-?[1-9]\\d{0,19}");

    static BigInteger readDigits(JsonParser in, boolean isSigned) throws IOException {
        if (in.hasToken(JsonToken.VALUE_STRING) && DIGITS.matcher(in.getText()).matches()) {
            BigInteger value = new BigInteger(in.getText());
            if (fits64(value, isSigned)) {
                return value;
            }
        }
        throw mismatch(in, "a string with the digits of " + (isSigned ? "an int64" : "a uint64"));
    }

    // part: writeUint64Digits
    static void writeUint64Digits(JsonGenerator out, BigInteger value) throws IOException {
        if (!fits64(nonNull(out, value), false)) {
            throw unwritable(out, "a string with the digits of a uint64", value);
        }
        out.writeString(value.toString());
    }

    // part: readNumber
    /** Asked for an integer as a double, Jackson 2.14 can answer with an earlier number. */
    static double readNumber(JsonParser in) throws IOException {
        if (in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
            return in.getDoubleValue();
        }
        expect(in, in.hasToken(JsonToken.VALUE_NUMBER_INT), "a number");
        return in.getNumberValue().doubleValue();
    }

    // part: readFloat32
    static float readFloat32(JsonParser in) throws IOException {
        float value = (float) readNumber(in);
        expect(in, Float.isFinite(value), "a finite float32");
        return value;
    }

    // part: writeFloat32
    static void writeFloat32(JsonGenerator out, Float value) throws IOException {
        if (!Float.isFinite(nonNull(out, value))) {
            throw unwritable(out, "a finite float32", value);
        }
        out.writeNumber(value);
    }

    // part: readFloat64
    static double readFloat64(JsonParser in) throws IOException {
        double value = readNumber(in);
        expect(in, Double.isFinite(value), "a finite float64");
        return value;
    }

    // part: writeFloat64
    static void writeFloat64(JsonGenerator out, Double value) throws IOException {
        if (!Double.isFinite(nonNull(out, value))) {
            throw unwritable(out, "a finite float64", value);
        }
        out.writeNumber(value);
    }

    // part: readTimestamp
    private static final Pattern RFC_3339 = Pattern.compile(
        "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:\\.(\\d{1,9})\\d*+)?(Z|[+-]\\d\\d:\\d\\d)");

    static OffsetDateTime readTimestamp(JsonParser in) throws IOException {
        String expected = "an RFC 3339 timestamp";
        String text = in.hasToken(JsonToken.VALUE_STRING) ? in.getText() : "";
        Matcher parts = RFC_3339.matcher(text);
        expect(in, parts.matches(), expected);
        IntBinaryOperator digits = (start, end) -> Integer.parseInt(text, start, end, 10);
        int second = digits.applyAsInt(17, 19);
        String fraction = parts.group(1);
        OffsetDateTime time;
        try {
            time = OffsetDateTime.of(
                digits.applyAsInt(0, 4),
                digits.applyAsInt(5, 7),
                digits.applyAsInt(8, 10),
                digits.applyAsInt(11, 13),
                digits.applyAsInt(14, 16),
                second == 60 ? 59 : second,
                fraction == null ? 0 : Integer.parseInt(fraction + "00000000", 0, 9, 10),
                ZoneOffset.of(parts.group(2)));
        } catch (DateTimeException cause) {
            throw mismatch(in, expected + " with a real date and an offset within 18 hours");
        }
        // A leap second is the last of a day in UTC.
        expect(in, second < 60 || Math.floorMod(time.toEpochSecond(), 86400) == 86399, expected);
        return time;
    }

    // part: writeTimestamp
    static void writeTimestamp(JsonGenerator out, OffsetDateTime time) throws IOException {
        String text = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(nonNull(out, time));
        if (time.getYear() < 0 || time.getYear() > 9999 || time.getOffset().getTotalSeconds() % 60 != 0) {
            throw unwritable(out, "a time that RFC 3339 can express", text);
        }
        out.writeString(text);
    }

    // part: Constants
    /** The texts stand in annotations, which leaves an enum room for the most constants. */
    private static final class Constants {
        static final ClassValue<Constants> OF = new ClassValue<>() {
            @Override
            protected Constants computeValue(Class<?> type) {
                return new Constants(type);
            }
        };

        final Map<String, Object> byText = new LinkedHashMap<>();
        final Map<Object, String> texts = new IdentityHashMap<>();

        Constants(Class<?> type) {
            for (Field field : type.getFields()) {
                String text = field.getAnnotation(JsonProperty.class).value();
                try {
                    byText.put(text, field.get(null));
                } catch (IllegalAccessException cause) {
                    throw new IllegalStateException(cause);
                }
                texts.put(byText.get(text), text);
            }
        }
    }

    // part: constantOf
    static <T> T constantOf(Class<T> type, String text) {
        return type.cast(Constants.OF.get(type).byText.get(text));
    }

    // part: readEnum
    static <T> T readEnum(JsonParser in, Class<T> type) throws IOException {
        T constant = in.hasToken(JsonToken.VALUE_STRING) ? constantOf(type, in.getText()) : null;
        if (constant == null) {
            Set<String> texts = Constants.OF.get(type).byText.keySet();
            String some = texts.stream().limit(20).collect(Collectors.joining("\", \"", "\"", "\""));
            throw mismatch(in, "one of [" + some + (texts.size() > 20 ? ", ...]" : "]"));
        }
        return constant;
    }

    // part: writeEnum
    static void writeEnum(JsonGenerator out, Object constant) throws IOException {
        out.writeString(Constants.OF.get(constant.getClass()).texts.get(constant));
    }
}
