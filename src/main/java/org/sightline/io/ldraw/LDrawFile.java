package org.sightline.io.ldraw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sightline.brick.FileText;
import org.sightline.math.Vec3;
import org.sightline.mesh.IntList;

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

    /** The first words of the header line that gives a file's kind, today and in old files. */
    private static final Set<String> KIND_LINES =
            Set.of("!LDRAW_ORG", "LDRAW_ORG", "OFFICIAL", "UNOFFICIAL", "UN-OFFICIAL", "ORIGINAL");

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NO_TITLE = Pattern.compile("(?i)0 (!|//|Name:|Author:|BFC |STEP$).*");

    final String name;
    final LDrawDocument document;

    /** Its lines as they were written, and what each says. */
    final List<String> lines = new ArrayList<>();

    final List<Statement> statements = new ArrayList<>();
    final List<Statement.Subfile> subfiles = new ArrayList<>();
    /** Those that its shapes' corners name. */
    final List<Vec3> points;

    final List<ShapeRun> runs = new ArrayList<>();
    final List<String> colorDefinitions = new ArrayList<>();
    int shapeCount;
    boolean textured;
    Kind declared = Kind.UNKNOWN;

    LDrawFile(String name, LDrawDocument document, List<Vec3> points) {
        this.points = points;
        this.name = name;
        this.document = document;
    }

    void add(String line, Statement statement) {
        if (statement instanceof Statement.Subfile subfile) {
            subfiles.add(subfile);
        } else if (statement instanceof Statement.Shape shape) {
            addShape(shape);
        } else if (statement instanceof Statement.Meta meta) {
            textured |= meta.keyword().equals("!TEXMAP");
            if (meta.keyword().equals("!COLOUR")) {
                colorDefinitions.add(line);
            } else if (declared == Kind.UNKNOWN && !draws()) {
                declared = kindNamedBy(meta);
            }
        }
        lines.add(line);
        statements.add(statement);
    }

    /** Lines and faces often alternate, so the last few runs are tried. */
    private void addShape(Statement.Shape shape) {
        int run = Math.max(0, runs.size() - 8);
        while (run < runs.size() && !runs.get(run).takes(shape)) {
            run++;
        }
        if (run == runs.size()) {
            runs.add(new ShapeRun(shape, new IntList()));
        }
        for (int corner : shape.corners()) {
            runs.get(run).corners().add(corner);
        }
        shapeCount++;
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
        return Optional.of(SPACES.matcher(firstLine.strip()).replaceAll(" "))
                .filter(line -> line.startsWith("0 ") && !NO_TITLE.matcher(line).matches())
                .map(line -> line.substring(2));
    }

    FileText text(String as) {
        return new FileText(as, List.copyOf(lines));
    }

    private static Kind kindNamedBy(Statement.Meta meta) {
        if (!KIND_LINES.contains(meta.keyword())) {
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
