import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** Answers each request of the conformance harness, as toolchain.ts describes. */
public final class Driver {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    public static void main(String[] arguments) throws Exception {
        var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] request = line.split("\t", 3);
            Class<?> type = Class.forName(request[0] + "." + request[1]);
            String answer;
            try {
                byte[] json = MAPPER.writeValueAsBytes(MAPPER.readValue(request[2], type));
                answer = "ok\t" + new String(json, StandardCharsets.UTF_8);
            } catch (MismatchedInputException error) {
                answer = "error\t" + pathOf(error) + "\t" + error.getMessage().replace('\n', ' ');
            }
            System.out.write((answer + "\n").getBytes(StandardCharsets.UTF_8));
        }
        System.out.flush();
    }

    private static String pathOf(JsonMappingException error) throws Exception {
        Object[] path = error.getPath().stream()
            .map(step -> step.getIndex() < 0 ? step.getFieldName() : (Object) step.getIndex())
            .toArray();
        return new String(MAPPER.writeValueAsBytes(path), StandardCharsets.UTF_8);
    }
}
