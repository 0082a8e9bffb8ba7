package org.sightline.scene;

import java.util.List;
import java.util.stream.Stream;

/** The members of an object's {@link SourceData} that more than its own format needs to know. */
public final class SourceKeys {
    /** What its whole file said: an {@link #ID}, the copyright, extras. */
    public static final String FILE = "file";

    public static final String ID = "id";
    /** Its number in that file, by which a skin names its joints. Copies have the same. */
    public static final String NODE = "node";
    /** As glTF has them. */
    public static final String CAMERA = "camera";

    public static final String LIGHT = "light";
    public static final String EXTRAS = "extras";
    /** Its {@link #JOINTS}, and what else glTF says of a skin. */
    public static final String SKIN = "skin";

    public static final String JOINTS = "joints";
    /** In a skin: sixteen numbers for each joint, as a float[]. */
    public static final String INVERSE_BIND_MATRICES = "inverseBindMatrices";
    /** The weights of its mesh's morph targets, one for each. */
    public static final String MORPH_WEIGHTS = "morphWeights";
    /** The channels that animate it. */
    public static final String CHANNELS = "channels";

    /** Of an object, its mesh, camera or light, or a glTF material: the channels that animate its other members. */
    public static final String POINTERS = "pointers";

    /** Of a saved scene's first object: the units and up axes that its models came in and went out with. */
    public static final String CONVENTIONS = "conventions";

    /** What an LDraw file said of it or, on a material, of its colour. */
    public static final String LDRAW = "ldraw";

    /** Of a top object that is not in its glTF's default scene, and so comes in hidden. */
    public static final String OFF_SCENE = "offScene";

    private SourceKeys() {}

    /** Whether an object belongs only to other scenes of its glTF. Once it is shown, it is in the default one too. */
    public static boolean isOffScene(Attributes object) {
        return object.hidden() && object.source().has(OFF_SCENE);
    }

    /** Whether an object without a mesh still has a job of its own, or data, that would go with it. */
    public static boolean isMoreThanAGroup(SourceData object) {
        return Stream.of(CAMERA, LIGHT, NODE, CHANNELS, POINTERS, EXTRAS, LDRAW).anyMatch(object::has);
    }

    /** For an object whose file says only what glTF has in its asset: a copyright and extras. */
    public static SourceData ofAsset(SourceData asset) {
        return asset.isEmpty() ? SourceData.NONE : SourceData.NONE.with(FILE, SourceData.NONE.with("asset", asset));
    }

    /** Names a node of the file that an object came from. */
    public static String nodeId(SourceData object, double node) {
        return object.child(FILE).text(ID, "") + "/" + (long) node;
    }

    public static String nodeId(SourceData object) {
        return nodeId(object, object.number(NODE, -1));
    }

    /** The ids of the joints of an object's skin. */
    public static List<String> jointIds(SourceData object) {
        return object.child(SKIN).list(JOINTS, Double.class).stream()
                .map(joint -> nodeId(object, joint))
                .toList();
    }
}
