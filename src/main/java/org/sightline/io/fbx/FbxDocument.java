package org.sightline.io.fbx;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sightline.io.common.FormatException;

/** An FBX's objects and their connections, without their bulk data. */
public final class FbxDocument {
    private static final int OLDEST_VERSION = 7100;
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern VERSION = Pattern.compile("FBXVersion\\s*:\\s*(\\d{4})");
    private static final Pattern VERSION_COMMENT = Pattern.compile("^\\s*; FBX (\\d)\\.(\\d)");

    private final FbxObject root = new FbxObject(new FbxRecord("Model", List.of(), List.of()));
    private final Map<Long, FbxObject> objects = new HashMap<>();

    private final FbxRecord credits;

    public FbxDocument(ByteBuffer file) throws FormatException {
        FbxRecord top =
                new FbxRecord("", List.of(), BinaryFbx.begins(file) ? BinaryFbx.parse(file) : TextFbx.parse(file));
        credits = top.child("FBXHeaderExtension").child("SceneInfo").child("MetaData");
        for (FbxRecord object : top.child("Objects").children()) {
            objects.put(object.id(0), new FbxObject(object));
        }
        objects.put(0L, root);
        for (FbxRecord connection : top.child("Connections").children()) {
            FbxObject source = objects.get(connection.id(1));
            FbxObject target = objects.get(connection.id(2));
            if (source != null && target != null) {
                target.connect(source, connection.text(3));
            }
        }
    }

    /** Refuses a version that Assimp cannot read. */
    public static void checkVersion(ByteBuffer file) throws FormatException {
        int version = version(file);
        if (version > 0 && version < OLDEST_VERSION) {
            throw new FormatException("it is FBX version " + version / 1000 + "." + version / 100 % 10
                    + ", and only 7.1 (FBX 2011) and later can be read; export it again in a newer version");
        }
    }

    /** The version that a file states, such as 7400, or 0. */
    public static int version(ByteBuffer file) {
        if (BinaryFbx.begins(file)) {
            return BinaryFbx.version(file);
        }
        CharSequence head = StandardCharsets.ISO_8859_1.decode(file.slice(0, Math.min(file.limit(), HEAD_BYTES)));
        Matcher stated = VERSION.matcher(head);
        if (stated.find()) {
            return Integer.parseInt(stated.group(1));
        }
        Matcher comment = VERSION_COMMENT.matcher(head);
        return comment.find() ? Integer.parseInt(comment.group(1) + comment.group(2) + "00") : 0;
    }

    /** The model that holds those at the top of the scene. */
    public FbxObject root() {
        return root;
    }

    /** Whether it states a title, a subject, an author, keywords, a revision or a comment. */
    public boolean hasCredits() {
        return credits.children().stream().anyMatch(credit -> !credit.text(0).isBlank());
    }

    public boolean hasUserProperties() {
        return objects.values().stream().anyMatch(FbxObject::hasUserProperties);
    }

    public List<FbxObject> all(String type) {
        return objects.values().stream()
                .filter(object -> object.type().equals(type))
                .toList();
    }
}
