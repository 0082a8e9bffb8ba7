package org.sightline.io.ldraw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sightline.brick.FileText;
import org.sightline.math.Vec3;

/** A model, a part or a primitive: a whole file, or one of those in a multi-part document. */
final class LDrawFile {
    /** What a file is, by its header or by its folder in the library. */
    enum Kind {
        MODEL,
        PART,
        /** A subpart or a primitive. */
        PIECE,
        UNKNOWN
    }

    private static final Pattern OLD_TYPE_LINE = Pattern.compile("!?LDRAW_ORG|(UN-?)?OFFICIAL|ORIGINAL");

    final String name;
    final LDrawDocument document;

    /** Its lines as they were written, and what each says. */
    final List<String> lines = new ArrayList<>();

    final List<Statement> statements = new ArrayList<>();
    final List<Statement.Subfile> subfiles = new ArrayList<>();
    /** Those that its shapes' corners name. */
    final List<Vec3> points;

    int shapeCount;
    Kind declared = Kind.UNKNOWN;

    LDrawFile(String name, LDrawDocument document, List<Vec3> points) {
        this.points = points;
        this.name = name;
        this.document = document;
    }

    void add(String line, Statement statement) {
        if (statement instanceof Statement.Subfile subfile) {
            subfiles.add(subfile);
        } else if (statement instanceof Statement.Shape) {
            shapeCount++;
        } else if (statement instanceof Statement.Meta meta && declared == Kind.UNKNOWN && !draws()) {
            declared = kindNamedBy(meta);
        }
        lines.add(line);
        statements.add(statement);
    }

    boolean draws() {
        return shapeCount > 0 || !subfiles.isEmpty();
    }

    /** Its first line or, if that is no title, its name. */
    String description() {
        for (String line : lines) {
            if (!line.isBlank()) {
                return titleIn(line).orElse(name);
            }
        }
        return name;
    }

    /** With single spaces: the library pads numbers so that they sort. */
    static Optional<String> titleIn(String firstLine) {
        return Optional.of(firstLine.strip().replaceAll("\\s+", " "))
                .filter(line -> line.startsWith("0 ") && !line.matches("(?i)0 (!|//|Name:|Author:|BFC |STEP$).*"))
                .map(line -> line.substring(2));
    }

    FileText text(String as) {
        return new FileText(as, List.copyOf(lines));
    }

    private static Kind kindNamedBy(Statement.Meta meta) {
        if (!OLD_TYPE_LINE.matcher(meta.keyword()).matches()) {
            return Kind.UNKNOWN;
        }
        String type = meta.rest().toLowerCase(Locale.ROOT);
        if (type.contains("subpart") || type.contains("primitive") || type.contains("sub-part")) {
            return Kind.PIECE;
        }
        if (type.contains("part") || type.contains("shortcut") || type.contains("element")) {
            return Kind.PART;
        }
        return type.contains("model") ? Kind.MODEL : Kind.UNKNOWN;
    }
}
