import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import hand.*;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

public final class ByHand {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** A class of the user's around generated ones. */
    public static final class Shelf {
        public Book missing;
        public Map<BookKind, List<Book>> books;
    }

    public static void main(String[] arguments) throws Exception {
        Book book = new Book();
        print(book);
        book.setTitle("t");
        print(book);
        book.setNote(null);
        print(book);
        book.setNote("n");
        print(book);
        book.clearNote();
        print(book);
        book.setPages(Arrays.asList((short) 1, (short) 256));
        print(book);
        book.setPages(null);
        book.setWeight(Double.NaN);
        print(book);
        book.setWeight(null);
        book.getAdditionalProperties().put("note", 1);
        print(book);
        print(new Book() {{ setTitle("subclass"); }});

        String shelves = "[{\"missing\":null,\"books\":{\"e-book\":[{\"title\":\"t\"},null]}}]";
        print(MAPPER.readValue(shelves, new TypeReference<List<Shelf>>() {}));
    }

    private static void print(Object value) throws Exception {
        try {
            System.out.println(MAPPER.writeValueAsString(value));
        } catch (JsonMappingException error) {
            System.out.println(error.getOriginalMessage());
        }
    }
}
