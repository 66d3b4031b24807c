import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import fitted.*;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Puts generated values in classes of the user's, under Jackson's own annotations. */
public final class InFrameworks {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    public static final class ByProperty {
        @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
        public List<Object> values;
    }

    public static final class ByWrapper {
        @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS, include = JsonTypeInfo.As.WRAPPER_OBJECT)
        public List<Object> values;
    }

    public static final class Flat {
        public int row;

        @JsonUnwrapped
        public Item item;

        @JsonUnwrapped(prefix = "shape_")
        public Shape shape;

        @JsonUnwrapped
        public Id id;
    }

    public static void main(String[] arguments) throws Exception {
        Item item = MAPPER.readValue("{\"extra\":{\"a\":[1]},\"qty\":1}", Item.class);
        Shape shape = MAPPER.readValue("{\"size\":2,\"t\":\"dot\"}", Shape.class);
        List<Object> values =
            new ArrayList<>(List.of(item, shape, new Empty(), new Id("a"), Color.RED, Either.ofString("b")));
        System.out.println(values);

        ByProperty byProperty = new ByProperty();
        byProperty.values = values;
        System.out.println(roundTrip(MAPPER, byProperty).values.equals(values));
        ByWrapper byWrapper = new ByWrapper();
        byWrapper.values = values.subList(1, 4);
        System.out.println(roundTrip(MAPPER, byWrapper).values.equals(byWrapper.values));

        ObjectMapper typing = new ObjectMapper().activateDefaultTyping(
            BasicPolymorphicTypeValidator.builder().allowIfSubType("fitted.").build(),
            ObjectMapper.DefaultTyping.NON_FINAL);
        System.out.println(roundTrip(typing, item).equals(item));

        Flat flat = new Flat();
        flat.item = item;
        flat.shape = shape;
        flat.id = new Id("a");
        Flat again = roundTrip(MAPPER, flat);
        System.out.println(again.item.equals(item) && again.shape.equals(shape) && again.id.equals(flat.id));

        Item copy = MAPPER.convertValue(MAPPER.convertValue(item, Map.class), Item.class);
        System.out.println(new HashSet<>(List.of(item, copy)).size());
        copy.setNote(null);
        System.out.println(copy + " " + copy.equals(item));

        try {
            MAPPER.readValue("{\"values\":[{\"@class\":\"fitted.Item\",\"qty\":-1}]}", ByProperty.class);
        } catch (JsonMappingException error) {
            System.out.println(error.getPath().size() + " " + error.getMessage());
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> T roundTrip(ObjectMapper mapper, T value) throws Exception {
        String json = mapper.writeValueAsString(value);
        System.out.println(json);
        return (T) mapper.readValue(json, value.getClass());
    }
}
