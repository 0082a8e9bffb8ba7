package org.sightline.io.stl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Words;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.VertexPool;
import org.sightline.scene.ModelNode;

/** Reads text STL. Each solid becomes an object. */
final class TextStl {
    private final Words words;
    private final Job job;
    private final VertexPool pool = new VertexPool();
    private final List<ModelNode> solids = new ArrayList<>();
    private Faces faces;
    private String name = "";
    private boolean inSolid;
    private int openCorners;

    private TextStl(Words words, Job job) {
        this.words = words;
        this.job = job;
        this.faces = new Faces(job);
    }

    static List<ModelNode> read(Job job) throws IOException {
        try (Words words = new Words(job.file(), job, false)) {
            return new TextStl(words, job).readSolids();
        }
    }

    private List<ModelNode> readSolids() throws IOException {
        while (words.nextLine()) {
            while (words.nextWord()) {
                readKeyword();
            }
        }
        if (inSolid) {
            throw words.fault("the file is cut off: \"endsolid\" is missing");
        }
        if (solids.size() == 1) {
            // A lone solid is nearly always named after the program that wrote it.
            return List.of(new ModelNode(solids.get(0).attributes().withName(job.baseName())));
        }
        return solids;
    }

    private void readKeyword() throws FormatException {
        if (words.is("vertex")) {
            inSolid = true;
            faces.addCorner(pool.positionCount());
            pool.addPosition(words.nextNumber(), words.nextNumber(), words.nextNumber());
            openCorners++;
        } else if (words.is("facet") || words.is("endloop") || words.is("endfacet")) {
            endFacet();
        } else if (words.is("normal")) {
            // Stated normals are often wrong or missing; the winding says the same.
            for (int i = 0; i < 3; i++) {
                words.nextWord();
            }
        } else if (words.is("solid")) {
            beginSolid();
        } else if (words.is("endsolid")) {
            endSolid();
            words.rest();
        } else if (words.is("end")) {
            readSplitEnd();
        } else if (words.is("color")) {
            job.leftOut("colours");
            words.rest();
        } else if (!words.is("outer") && !words.is("loop")) {
            boolean cutOff = inSolid && !words.isLineComplete() && !words.hasWord();
            throw words.fault(
                    cutOff ? "the file is cut off" : FormatException.quote(words.word()) + " is not an STL keyword");
        }
    }

    private void readSplitEnd() throws FormatException {
        if (words.nextWord() && words.is("solid")) {
            endSolid();
            words.rest();
        } else {
            endFacet();
        }
    }

    private void beginSolid() throws FormatException {
        endSolid();
        inSolid = true;
        name = words.rest();
    }

    private void endFacet() throws FormatException {
        if (openCorners >= 3) {
            faces.endFace(Faces.NONE);
        } else if (openCorners > 0) {
            throw words.fault("a facet has fewer than three vertices");
        }
        openCorners = 0;
    }

    private void endSolid() throws FormatException {
        endFacet();
        if (!faces.isEmpty()) {
            job.spend(Limit.OBJECTS, 1);
            solids.add(faces.toObject(name.isEmpty() ? job.baseName() : name, pool, material -> null));
            faces = new Faces(job);
        } else if (name.matches("(?is).*\\bouter\\s+loop\\b.*")) {
            throw words.fault("the facets stand on the same line as \"solid\", where the name belongs");
        }
        inSolid = false;
        name = "";
    }
}
