package org.sightline.io.assimp;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FormatException;
import org.sightline.io.fbx.FbxDocument;

/** Finds the cause behind Assimp's refusal of a file. */
final class Refusals {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern DANGLING = Pattern.compile("Unable to resolve library reference \"([^\"]*)\"");

    private Refusals() {}

    static FormatException explain(String reason, String extension, ByteBuffer file) {
        String head = StandardCharsets.ISO_8859_1
                .decode(file.slice(0, Math.min(file.limit(), HEAD_BYTES)))
                .toString();
        if (head.startsWith("version https://git-lfs")) {
            return new FormatException("it is only a Git LFS pointer to the model; \"git lfs pull\" fetches that");
        }
        if (head.startsWith("PK\3\4")) {
            return new FormatException("it is a zip archive; unpack it first");
        }
        if (extension.equals("fbx") && FbxDocument.version(file) == 0 && !head.contains("FBX")) {
            return new FormatException("it is not an FBX file: it has no FBX header");
        }
        if (extension.equals("dae") && Encodings.wide(file) == null && !head.contains("<COLLADA")) {
            return new FormatException("it is not a COLLADA file: it has no COLLADA element");
        }
        Matcher dangling = DANGLING.matcher(reason);
        if (dangling.find()) {
            return new FormatException(
                    "it refers to " + FormatException.quote(dangling.group(1)) + ", which it does not contain");
        }
        if (reason.contains("Unknown reference format")) {
            return new FormatException("it refers to a part of another file, which is never followed (" + reason + ")");
        }
        if (reason.contains("File came out empty")) {
            return new FormatException("it has no scene to show");
        }
        return damaged(reason);
    }

    static FormatException damaged(String reason) {
        return new FormatException("it is cut off, damaged or of a kind that cannot be read (" + reason + ")");
    }
}
