package org.sightline.mesh.solid;

import java.util.Arrays;

/** Which parts of space a combination of solids keeps. */
public enum BooleanOperation {
    UNION,
    /** The first solid without all the others. */
    SUBTRACT,
    INTERSECT;

    /** A solid holds the places that its surface winds round, whichever way and however often. */
    boolean keeps(int[] windings) {
        long holders = Arrays.stream(windings).filter(winding -> winding != 0).count();
        return switch (this) {
            case UNION -> holders > 0;
            case SUBTRACT -> holders == 1 && windings[0] != 0;
            case INTERSECT -> holders == windings.length;
        };
    }
}
