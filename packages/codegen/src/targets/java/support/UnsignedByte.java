/** An unsigned number, held in the bits of a signed {@code byte}. */
public class UnsignedByte {
    private static final long MAX = 0xFF;

    private byte value;

    public UnsignedByte(byte value) {
        this.value = value;
    }

    public byte getValue() {
        return value;
    }

    public void setValue(byte value) {
        this.value = value;
    }

    @JsonCreator
    static UnsignedByte of(long number) {
        if (number < 0 || number > MAX) {
            throw new IllegalArgumentException("Expected 0 to " + MAX + ", found " + number);
        }
        return new UnsignedByte((byte) number);
    }

    @JsonValue
    long toLong() {
        return value & MAX;
    }

    @Override
    public String toString() {
        return "" + toLong();
    }

    // With value equality:
    @Override
    public boolean equals(Object other) {
        return other instanceof UnsignedByte && value == ((UnsignedByte) other).value;
    }

    @Override
    public int hashCode() {
        return value;
    }
}
