package org.sightline.io.obj;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.geometry.Faces;
import org.sightline.io.geometry.VertexPool;
import org.sightline.io.text.Tokenizer;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.IntList;

/** Reads an OBJ's vertex data and its faces' references to it, which may point backwards or forwards. */
final class ObjVertices {
    private static final List<String> KINDS = List.of("vertex", "texture coordinate", "normal");
    private static final int POSITION = 0;
    private static final int UV = 1;
    private static final int NORMAL = 2;
    private static final int MAX_BAD_POSITIONS = 100;

    private final Tokenizer tokens;
    private final Job job;
    private final VertexPool pool = new VertexPool();
    private final IntList corners = new IntList();
    private final int[] highest = new int[KINDS.size()];
    private final int[] lineOfHighest = new int[KINDS.size()];
    private final String[] userOfHighest = {"", "", ""};
    /** Faults that count only if a face uses the vertex. */
    private final Map<Integer, FormatException> badPositions = new HashMap<>();

    private final BitSet usedPositions = new BitSet();
    private final double[] numbers = new double[7];
    private ElementKind reading = ElementKind.TRIANGLES;
    private boolean sawStrayWords;

    ObjVertices(Tokenizer tokens, Job job) {
        this.tokens = tokens;
        this.job = job;
    }

    VertexPool pool() {
        return pool;
    }

    /** Reads x y z, followed by nothing, a weight, or a colour with or without opacity. */
    void readPosition() throws FormatException {
        int count = 0;
        for (; count < numbers.length && (count < 3 || tokens.hasNumber()); count++) {
            numbers[count] = tokens.nextNumberOrNaN();
            if (count < 3 && !Float.isFinite((float) numbers[count])) {
                if (badPositions.size() == MAX_BAD_POSITIONS
                        || !tokens.isLineComplete()
                        || tokens.word().contains(",")) {
                    throw tokens.badNumber();
                }
                badPositions.putIfAbsent(pool.positionCount(), tokens.badNumber());
            }
        }
        skipStrayWords();
        pool.addPosition(numbers[0], numbers[1], numbers[2]);
        if (count >= 6) {
            pool.colorLast(numbers[3], numbers[4], numbers[5], count == 7 ? numbers[6] : 1);
        }
    }

    void readNormal() throws FormatException {
        Limit.VERTICES.check(pool.normalCount() + 1L);
        Vec3 normal = new Vec3(tokens.nextNumberOrNaN(), tokens.nextNumberOrNaN(), tokens.nextNumberOrNaN());
        if (!normal.isFinite()) {
            job.leftOut("normals that are not numbers");
        }
        pool.addNormal(normal.x(), normal.y(), normal.z());
    }

    void readUv() throws FormatException {
        Limit.VERTICES.check(pool.uvCount() + 1L);
        pool.addUv(
                tokens.nextNumberOrNaN(),
                tokens.hasWord() && !tokens.hasForeignComment() ? tokens.nextNumberOrNaN() : 0);
    }

    /** Reads the rest of an f, l or p statement, and tells whether it has enough corners for its kind. */
    boolean readCorners(ElementKind kind) throws FormatException {
        reading = kind;
        int fewest = 3 * Faces.fewestCorners(kind);
        corners.clear();
        while ((corners.size() < fewest || !tokens.hasOnlyWords()) && tokens.nextWord()) {
            readCorner();
        }
        if (!tokens.isLineComplete() && (corners.size() < fewest || (corners.size() > 3 && lastCornerIsShort()))) {
            throw tokens.fault("the file is cut off in the middle of " + element());
        }
        skipStrayWords();
        return corners.size() >= fewest;
    }

    /** Takes a range of positions as a point cloud, unless something uses one of them. */
    boolean claimAsPoints(int from, int to) {
        if (from == to || !usedPositions.get(from, to).isEmpty()) {
            return false;
        }
        usedPositions.set(from, to);
        return true;
    }

    void addCornersTo(Faces faces) {
        for (int i = 0; i < corners.size(); i += 3) {
            faces.addCorner(corners.get(i + POSITION), corners.get(i + UV), corners.get(i + NORMAL), Faces.NONE);
        }
    }

    /** Checks, once the whole file is read, that all that the faces refer to exists and is sound. */
    void checkReferences() throws FormatException {
        for (int kind = 0; kind < KINDS.size(); kind++) {
            if (highest[kind] > count(kind) && kind != POSITION && count(kind) == 0) {
                job.warn("faces refer to " + KINDS.get(kind) + "s, but the file has none");
            } else if (highest[kind] > count(kind)) {
                throw new FormatException(
                        "line " + lineOfHighest[kind], outOfRange(userOfHighest[kind], kind, highest[kind]));
            }
        }
        for (Map.Entry<Integer, FormatException> bad : new TreeMap<>(badPositions).entrySet()) {
            if (usedPositions.get(bad.getKey())) {
                throw bad.getValue();
            }
            job.leftOut("unused vertices that are not numbers");
        }
        if (usedPositions.cardinality() + badPositions.size() < pool.positionCount()) {
            job.leftOut("vertices that no face, line or point uses");
        }
    }

    private void skipStrayWords() {
        if (!sawStrayWords && tokens.hasWord() && !tokens.hasForeignComment() && tokens.nextWord()) {
            sawStrayWords = true;
            job.warn("words after the end of a statement were left out, first " + FormatException.quote(tokens.word())
                    + " at line " + tokens.lineNumber());
        }
    }

    private String element() {
        return switch (reading) {
            case TRIANGLES -> "a face";
            case LINES -> "a line";
            case POINTS -> "a point";
        };
    }

    private boolean lastCornerIsShort() {
        int last = corners.size() - 3;
        return (corners.get(last + UV) == Faces.NONE && corners.get(last - 3 + UV) != Faces.NONE)
                || (corners.get(last + NORMAL) == Faces.NONE && corners.get(last - 3 + NORMAL) != Faces.NONE);
    }

    /** Reads v, v/t, v//n or v/t/n. */
    private void readCorner() throws FormatException {
        int at = 0;
        for (int kind = 0; kind < KINDS.size(); kind++) {
            boolean negative = at < tokens.wordLength() && tokens.charAt(at) == '-';
            at += negative || (at < tokens.wordLength() && tokens.charAt(at) == '+') ? 1 : 0;
            long number = 0;
            for (; at < tokens.wordLength() && tokens.charAt(at) != '/'; at++) {
                int digit = tokens.charAt(at) - '0';
                if (digit < 0 || digit > 9 || number > Integer.MAX_VALUE) {
                    throw tokens.fault(FormatException.quote(tokens.word()) + " is not a corner of " + element());
                }
                number = number * 10 + digit;
            }
            corners.add(resolve(kind, negative ? -number : number));
            at++;
        }
    }

    private int resolve(int kind, long number) throws FormatException {
        if (kind != POSITION && (number == 0 || (number < 0 && count(kind) == 0))) {
            return Faces.NONE;
        }
        if (number == 0) {
            throw tokens.fault(element() + " uses vertex 0, but OBJ counts from 1");
        }
        long index = number < 0 ? count(kind) + number : number - 1;
        if (index < 0 || index >= Limit.VERTICES.most()) {
            throw tokens.fault(outOfRange(element(), kind, number));
        }
        if (index >= highest[kind]) {
            highest[kind] = (int) index + 1;
            lineOfHighest[kind] = tokens.lineNumber();
            userOfHighest[kind] = element();
        }
        if (kind == POSITION) {
            usedPositions.set((int) index);
        }
        return (int) index;
    }

    private String outOfRange(String user, int kind, long number) {
        return user + " uses " + KINDS.get(kind) + " " + number + ", which is out of range: the file has "
                + count(kind);
    }

    private int count(int kind) {
        return kind == POSITION ? pool.positionCount() : kind == UV ? pool.uvCount() : pool.normalCount();
    }
}
