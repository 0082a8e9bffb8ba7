package org.sightline.scene;

import java.util.BitSet;

/** How newly picked things join a selection. */
public enum Combine {
    REPLACE,
    ADD,
    SUBTRACT,
    INTERSECT,
    TOGGLE;

    boolean keeps(boolean wasSelected, boolean picked) {
        return switch (this) {
            case REPLACE -> picked;
            case ADD -> wasSelected || picked;
            case SUBTRACT -> wasSelected && !picked;
            case INTERSECT -> wasSelected && picked;
            case TOGGLE -> wasSelected != picked;
        };
    }

    BitSet apply(BitSet selected, BitSet picked) {
        BitSet result = (BitSet) (this == REPLACE ? picked : selected).clone();
        switch (this) {
            case REPLACE, ADD -> result.or(picked);
            case SUBTRACT -> result.andNot(picked);
            case INTERSECT -> result.and(picked);
            case TOGGLE -> result.xor(picked);
        }
        return result;
    }
}
