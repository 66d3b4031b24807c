// The codecs of the primitive types.
final class Codec<T> {
    // part: ANY
    static final Codec<Object> ANY =
        new Codec<>(Codec::readUntyped, (value, out) -> out.delegate(value), true);

    // part: BOOLEAN
    static final Codec<Boolean> BOOLEAN = new Codec<>(
        in -> in.expect(in.node.isBoolean(), "true or false").booleanValue(),
        (value, out) -> out.json.writeBoolean(value));

    // part: STRING
    static final Codec<String> STRING = new Codec<>(
        in -> in.expect(in.node.isTextual(), "a string").textValue(),
        (value, out) -> out.json.writeString(value));

    // part: INT8
    static final Codec<Byte> INT8 = ofInteger("-128", "127", BigDecimal::byteValue);

    // part: UINT8
    static final Codec<Short> UINT8 = ofInteger("0", "255", BigDecimal::shortValue);

    // part: INT16
    static final Codec<Short> INT16 = ofInteger("-32768", "32767", BigDecimal::shortValue);

    // part: UINT16
    static final Codec<Integer> UINT16 = ofInteger("0", "65535", BigDecimal::intValue);

    // part: INT32
    static final Codec<Integer> INT32 =
        ofInteger("-2147483648", "2147483647", BigDecimal::intValue);

    // part: UINT32
    static final Codec<Long> UINT32 = ofInteger("0", "4294967295", BigDecimal::longValue);

    // part: INT64
    static final Codec<Long> INT64 =
        ofInteger("-9223372036854775808", "9223372036854775807", BigDecimal::longValue);

    // part: UINT64
    static final Codec<BigInteger> UINT64 =
        ofInteger("0", "18446744073709551615", BigDecimal::toBigInteger);

    // part: QUOTED_INT64
    static final Codec<Long> QUOTED_INT64 =
        ofDigits("an int64", number -> number.bitLength() < 64, BigInteger::longValue);

    // part: QUOTED_UINT64
    static final Codec<BigInteger> QUOTED_UINT64 = ofDigits(
        "a uint64", number -> number.signum() >= 0 && number.bitLength() <= 64, number -> number);

    // part: UNSIGNED_BYTE
    static final Codec<UnsignedByte> UNSIGNED_BYTE = ofWrapper(
        () -> UINT8, number -> UnsignedByte.of(number), value -> (short) value.toLong());

    // part: UNSIGNED_SHORT
    static final Codec<UnsignedShort> UNSIGNED_SHORT = ofWrapper(
        () -> UINT16, number -> UnsignedShort.of(number), value -> (int) value.toLong());

    // part: UNSIGNED_INTEGER
    static final Codec<UnsignedInteger> UNSIGNED_INTEGER =
        ofWrapper(() -> UINT32, UnsignedInteger::of, UnsignedInteger::toLong);

    // part: FLOAT32
    static final Codec<Float> FLOAT32 =
        ofFloat("float32", Double::floatValue, (value, out) -> out.json.writeNumber(value));

    // part: FLOAT64
    static final Codec<Double> FLOAT64 =
        ofFloat("float64", value -> value, (value, out) -> out.json.writeNumber(value));

    // part: TIMESTAMP
    static final Codec<OffsetDateTime> TIMESTAMP =
        new Codec<>(Codec::readTimestamp, Codec::writeTimestamp);

    private static final Pattern RFC_3339 = Pattern.compile(
        "(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:)(\\d\\d)(?:(\\.\\d{1,9})\\d*+)?(Z|[+-]\\d\\d:\\d\\d)");
}
