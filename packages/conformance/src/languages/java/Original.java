import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import original.*;

/** Uses only what jtd-codegen 0.4 generates for the same schema. */
public final class Original {
    public static void main(String[] arguments) throws Exception {
        EventUserCreated created = new EventUserCreated();
        created.setId(new UserId("u1"));
        created.getId().setValue(created.getId().getValue() + "!");
        created.setFor_(EventUserCreatedFor.IN_PROGRESS);
        created.setAt(OffsetDateTime.parse("2020-01-02T03:04+01:00"));
        created.setXPos(new UnsignedByte((byte) 200));
        created.setPorts(List.of(new UnsignedShort((short) -1)));
        created.setSizes(Map.of("a", new UnsignedInteger(-1)));

        ObjectMapper mapper = new ObjectMapper();
        String json = mapper.writeValueAsString(created);
        System.out.println(json);
        byte bits = ((EventUserCreated) mapper.readValue(json, Event.class)).getXPos().getValue();
        System.out.println(bits);
        System.out.println(mapper.writeValueAsString(mapper.readValue("255", UnsignedByte.class)));

        Address address = mapper.readValue("{\"city\":\"Oslo\"}", Address.class);
        System.out.println(address.getCity() + " " + Role.ADMIN + " " + mapper.readValue("null", Role.class));
    }
}
