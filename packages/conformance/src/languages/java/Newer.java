import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import newer.*;

/** Tells apart what a newer schema has added, and the branches of an untagged union. */
public final class Newer {
    public static void main(String[] arguments) throws Exception {
        ObjectMapper mapper = new ObjectMapper();
        var colors = mapper.readValue("{\"red\":\"pink\",\"teal\":\"red\"}", new TypeReference<Map<Color, Color>>() {});
        System.out.println(mapper.writeValueAsString(colors));
        for (Color color : colors.values()) {
            switch (color.getKind()) {
                case RED:
                    System.out.println("known " + (color == Color.RED));
                    break;
                case UNKNOWN_VALUE:
                    System.out.println("unknown " + color.equals(Color.of("pink")));
                    break;
            }
        }

        ShapeUnknownVariant star = (ShapeUnknownVariant) mapper.readValue("{\"n\":5,\"t\":\"star\"}", Shape.class);
        System.out.println(star.getT() + " " + star.getAdditionalProperties());

        Either either = mapper.readValue("{\"qty\":1}", Either.class);
        System.out.println(either.getKind() + " " + either.isString() + " " + either.asItem().getQty());
        try {
            either.asString();
        } catch (IllegalStateException error) {
            System.out.println(error.getMessage());
        }

        if (mapper.readValue("5", Level.class).getValue() == Level.HIGH) {
            System.out.println("high " + mapper.writeValueAsString(new Level(Level.LOW)));
        }
    }
}
