package org.sightline.io.fbx;

import java.util.ArrayList;
import java.util.List;

/** A model, geometry, deformer, material or texture of an FBX, with the objects that are connected to it. */
public final class FbxObject {
    private record Link(FbxObject source, String property) {}

    private final FbxRecord record;
    private final List<Link> links = new ArrayList<>();

    FbxObject(FbxRecord record) {
        this.record = record;
    }

    void connect(FbxObject source, String property) {
        links.add(new Link(source, property));
    }

    /** Without its class, which the binary form puts behind the name and the text form before it. */
    public String name() {
        String full = record.text(1);
        int end = full.indexOf("\0\1");
        return end >= 0 ? full.substring(0, end) : full.replaceFirst("^\\w*::", "");
    }

    /** Such as {@code Model} or {@code Deformer}. */
    public String type() {
        return record.name();
    }

    /** Such as {@code Mesh} or {@code Cluster}. */
    public String subtype() {
        return record.text(2);
    }

    /** The objects of a type that are connected to this one as a whole, in the file's order. */
    public List<FbxObject> children(String type) {
        return connected(type, "");
    }

    /** The objects of a type that are connected to one property. */
    public List<FbxObject> connected(String type, String property) {
        return links.stream()
                .filter(link ->
                        link.property.equals(property) && link.source.type().equals(type))
                .map(Link::source)
                .toList();
    }

    /** The numbers of a property, or else of a record, with a name; none if there is neither. */
    public double[] numbers(String name) {
        return record.child("Properties70").children().stream()
                .filter(property -> property.text(0).equals(name))
                .findFirst()
                .orElseGet(() -> record.child(name))
                .numbers();
    }

    /** Their flags have a U. So have those that 3ds Max hides (H) and the one that Maya gives every mesh. */
    boolean hasUserProperties() {
        return record.child("Properties70").children().stream()
                .anyMatch(property -> property.text(3).contains("U")
                        && !property.text(3).contains("H")
                        && !property.text(0).equals("currentUVSet"));
    }

    public double number(String name, double fallback) {
        double[] numbers = numbers(name);
        return numbers.length > 0 ? numbers[0] : fallback;
    }
}
