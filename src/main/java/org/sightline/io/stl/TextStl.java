package org.sightline.io.stl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.VertexPool;
import org.sightline.io.text.Tokenizer;
import org.sightline.scene.ModelNode;

/** Reads text STL. Each solid becomes an object. */
final class TextStl {
    private final Tokenizer tokens;
    private final Job job;
    private final VertexPool pool = new VertexPool();
    private final List<ModelNode> solids = new ArrayList<>();
    private Faces faces;
    private String name = "";
    private boolean inSolid;
    private boolean inLoop;
    private int openCorners;
    private @Nullable FormatException firstStray;

    private TextStl(Tokenizer tokens, Job job) {
        this.tokens = tokens;
        this.job = job;
        this.faces = new Faces(job);
    }

    static List<ModelNode> read(Job job) throws IOException {
        try (Tokenizer tokens = new Tokenizer(job.file(), job, false)) {
            return new TextStl(tokens, job).readSolids();
        }
    }

    private List<ModelNode> readSolids() throws IOException {
        while (tokens.nextLine()) {
            while (!tokens.hasForeignComment() && tokens.nextWord()) {
                readKeyword();
            }
        }
        if (firstStray != null && solids.isEmpty() && !inSolid) {
            throw firstStray;
        }
        if (inSolid) {
            throw tokens.fault("the file is cut off: \"endsolid\" is missing");
        }
        if (solids.size() == 1) {
            // A lone solid is nearly always named after the program that wrote it.
            return List.of(new ModelNode(solids.get(0).attributes().withName(job.baseName())));
        }
        return solids;
    }

    private void readKeyword() throws FormatException {
        if (tokens.is("vertex")) {
            inSolid = true;
            faces.addCorner(pool.positionCount());
            pool.addPosition(tokens.nextNumber(), tokens.nextNumber(), tokens.nextNumber());
            if (tokens.hasNumber()) {
                throw tokens.fault("a vertex has a number too many");
            }
            openCorners++;
        } else if (tokens.is("facet") || tokens.is("endloop") || tokens.is("endfacet")) {
            endFacet();
        } else if (tokens.is("normal")) {
            // Stated normals are often wrong or missing; the winding says the same.
            for (int i = 0; i < 3; i++) {
                tokens.nextWord();
            }
        } else if (tokens.is("solid")) {
            beginSolid();
        } else if (tokens.is("endsolid")) {
            endSolid();
            tokens.rest();
        } else if (tokens.is("end")) {
            readSplitEnd();
        } else if (tokens.is("color")) {
            job.leftOut("colours");
            tokens.rest();
        } else if (tokens.is("loop")) {
            inLoop = true;
        } else if (!tokens.is("outer")) {
            skipStrayWords();
        }
    }

    /** Skips to the line's end, or to where a facet goes on. Numbers that may be a vertex's are damage instead. */
    private void skipStrayWords() throws FormatException {
        if (inSolid && !tokens.isLineComplete() && !tokens.hasWord()) {
            throw tokens.fault("the file is cut off");
        }
        String word = FormatException.quote(tokens.word());
        int numbers = tokens.word().matches("[-+.]*\\d.*") ? 1 : 0;
        boolean resumes = false;
        while (!resumes && tokens.hasWord() && !tokens.hasForeignComment()) {
            numbers += tokens.hasNumber() ? 1 : 0;
            tokens.nextWord();
            resumes = (tokens.is("vertex") && tokens.hasNumber())
                    || tokens.is("endloop")
                    || tokens.is("endfacet")
                    || tokens.is("endsolid");
        }
        boolean damaged = numbers >= 3 && (inLoop || openCorners > 0);
        if (damaged || firstStray == null) {
            firstStray = tokens.fault(word + " is not an STL keyword");
            if (damaged) {
                throw firstStray;
            }
            job.warn("words that STL does not have were left out, first " + word + " at line " + tokens.lineNumber());
        }
        if (resumes) {
            readKeyword();
        }
    }

    private void readSplitEnd() throws FormatException {
        if (tokens.nextWord() && tokens.is("solid")) {
            endSolid();
            tokens.rest();
        } else {
            endFacet();
        }
    }

    private void beginSolid() throws FormatException {
        endSolid();
        inSolid = true;
        name = tokens.rest();
    }

    private void endFacet() throws FormatException {
        if (openCorners >= 3) {
            faces.endFace(Faces.NONE);
        } else if (openCorners > 0) {
            throw tokens.fault("a facet has fewer than three vertices");
        }
        openCorners = 0;
        inLoop = false;
    }

    private void endSolid() throws FormatException {
        endFacet();
        if (!faces.isEmpty()) {
            job.spend(Limit.OBJECTS, 1);
            solids.add(faces.toObject(name.isEmpty() ? job.baseName() : name, pool, material -> null));
            faces = new Faces(job);
        } else if (name.matches("(?is).*\\bouter\\s+loop\\b.*")) {
            throw tokens.fault("the facets stand on the same line as \"solid\", where the name belongs");
        }
        inSolid = false;
        name = "";
    }
}
