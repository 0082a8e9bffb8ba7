package org.sightline.io.ldraw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.BrickColor;
import org.sightline.brick.Reference;
import org.sightline.brick.Submodel;
import org.sightline.io.common.FileNames;

/** Sorts a model's lines into steps, references and the rest, once for all its uses. */
final class ModelOutline {
    /** The one way to hide a part that leaves it in the model for every other program. */
    static final String HIDDEN = "0 !LEOCAD PIECE HIDDEN";

    /** Meta lines that say something of the next part alone. */
    private static final Pattern PREFIX =
            Pattern.compile("(?i)BFC .*INVERTNEXT.*|MLCAD BTG .*|!LDCAD GROUP_NXT .*|!LEOCAD PIECE .*");

    private final LDrawFile file;
    private final List<Submodel.Meta> metas = new ArrayList<>();
    private final List<String> stepEnds = new ArrayList<>();
    private final Map<Integer, Reference> references = new HashMap<>();
    private final BitSet hidden = new BitSet();
    private final Map<String, Submodel> byName = new HashMap<>();
    private final List<String> prefix = new ArrayList<>();
    private final @Nullable LDrawFile shapes;
    private Reference shapesReference = Reference.NONE;

    ModelOutline(LDrawFile file) {
        this.file = file;
        for (int line = 0; line < file.statements.size(); line++) {
            sort(line);
        }
        prefix.forEach(text -> metas.add(new Submodel.Meta(file.lines.size(), step(), text)));
        shapes = file.shapeCount == 0 ? null : shapesAsPart(file);
    }

    /** The model, under the name by which it is used. */
    Submodel submodel(String name) {
        return byName.computeIfAbsent(name, same -> Submodel.of(name, metas, stepEnds));
    }

    Reference referenceAt(int line) {
        return Objects.requireNonNull(references.get(line));
    }

    boolean isHidden(int line) {
        return hidden.get(line);
    }

    /** The lines and polygons that stand in the model itself, as a part; null if it has none. */
    @Nullable
    LDrawFile shapes() {
        return shapes;
    }

    Reference shapesReference() {
        return shapesReference;
    }

    private int step() {
        return stepEnds.size() + 1;
    }

    private void sort(int line) {
        Statement statement = file.statements.get(line);
        String text = file.lines.get(line).stripTrailing();
        if (statement instanceof Statement.Subfile subfile) {
            hidden.set(line, prefix.removeIf(HIDDEN::equalsIgnoreCase));
            references.put(line, Reference.read(line, step(), subfile.color(), prefix));
            prefix.clear();
        } else if (statement instanceof Statement.Meta meta) {
            if ((meta.keyword().equals("STEP") && meta.rest().isEmpty())
                    || meta.keyword().equals("ROTSTEP")) {
                stepEnds.add(text);
            } else if (PREFIX.matcher(meta.keyword() + " " + meta.rest()).matches()) {
                prefix.add(text);
            } else {
                metas.add(new Submodel.Meta(line, step(), text));
            }
        } else if (shapesReference.step() == 0) {
            shapesReference = Reference.read(line, step(), BrickColor.MAIN, List.of());
        }
    }

    private static LDrawFile shapesAsPart(LDrawFile model) {
        String title = Submodel.titleOf(FileNames.lastPartOf(model.name)) + " shapes";
        LDrawFile part = new LDrawFile(title + ".dat", model.document, model.points);
        LineParser parser = new LineParser();
        for (String line : LDrawWriter.partHeader(title, part.name)) {
            part.add(line, Objects.requireNonNull(parser.parse(line)));
        }
        for (int line = 0; line < model.statements.size(); line++) {
            Statement statement = model.statements.get(line);
            if (statement instanceof Statement.Shape
                    || (statement instanceof Statement.Meta meta
                            && meta.keyword().equals("BFC")
                            && !meta.rest().contains("INVERTNEXT"))) {
                part.add(model.lines.get(line), statement);
            }
        }
        return part;
    }
}
