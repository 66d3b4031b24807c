package custom;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;

/** Stands in for a variant. */
@JsonDeserialize
@JsonSerialize
public final class Circle extends RootShape {
    public String kind = "circle";
    public int radius;
}
