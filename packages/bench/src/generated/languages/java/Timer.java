import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** Times generated classes beside plain ones, as language.ts describes. */
public final class Timer {
    /** The first rounds only warm the JIT compiler up. */
    private static final int ROUNDS = 40;
    private static final long CHARACTERS_PER_ROUND = 4_000_000;

    public static void main(String[] arguments) throws Exception {
        List<String> lines = Files.readAllLines(Path.of(arguments[1]));
        long repeats = 1 + CHARACTERS_PER_ROUND / Files.size(Path.of(arguments[1]));
        ObjectMapper mapper = new ObjectMapper().registerModule(timestamps());
        Class<?> generated = Class.forName(arguments[0] + ".Root");
        Class<?> baseline = Class.forName(arguments[0] + "plain.Plain$Root");
        Object[] values = new Object[lines.size()];
        for (int round = 0; round < ROUNDS; round++) {
            for (Class<?> type : List.of(generated, baseline)) {
                String side = type == generated ? "generated" : "baseline";
                long start = cpuTime();
                for (int index = 0; index < repeats * values.length; index++) {
                    values[index % values.length] = mapper.readValue(lines.get(index % values.length), type);
                }
                long decoded = cpuTime();
                for (int index = 0; index < repeats * values.length; index++) {
                    mapper.writeValueAsString(values[index % values.length]);
                }
                long encoded = cpuTime();
                System.out.println("decode " + side + " " + (decoded - start));
                System.out.println("encode " + side + " " + (encoded - decoded));
            }
        }
    }

    private static long cpuTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Stands in for JavaTimeModule, which needs another jar. Generated classes do not use it. */
    private static SimpleModule timestamps() {
        return new SimpleModule()
            .addDeserializer(OffsetDateTime.class, new JsonDeserializer<>() {
                @Override
                public OffsetDateTime deserialize(JsonParser in, DeserializationContext context)
                        throws IOException {
                    return OffsetDateTime.parse(in.getText());
                }
            })
            .addSerializer(OffsetDateTime.class, new JsonSerializer<>() {
                @Override
                public void serialize(OffsetDateTime time, JsonGenerator out, SerializerProvider provider)
                        throws IOException {
                    out.writeString(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
                }
            });
    }
}
