package org.sightline.edit;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;

/** New attributes for some objects. */
public record AttributeEdit(List<SceneObject> objects, List<Attributes> before, List<Attributes> after)
        implements Edit {
    /** An edit of some objects that changes nothing yet. */
    public static AttributeEdit of(Collection<SceneObject> objects) {
        List<Attributes> now = objects.stream().map(SceneObject::attributes).toList();
        return new AttributeEdit(List.copyOf(objects), now, now);
    }

    /** The edit that changes each object's original attributes, whatever has been previewed since. */
    public AttributeEdit to(UnaryOperator<Attributes> change) {
        return toEach(index -> change.apply(before.get(index)));
    }

    /** The edit that gives the object at each index the attributes found for that index. */
    public AttributeEdit toEach(IntFunction<Attributes> outcome) {
        return new AttributeEdit(
                objects,
                before,
                IntStream.range(0, objects.size()).mapToObj(outcome).toList());
    }

    @Override
    public void apply(Document document) {
        set(document, after);
    }

    @Override
    public void revert(Document document) {
        set(document, before);
    }

    @Override
    public boolean changesNothing() {
        return before.equals(after);
    }

    @Override
    public void measure(Footprint footprint) {
        // Two sets of attributes for each object, with their transforms.
        footprint.add(400L * objects.size());
        for (int i = 0; i < objects.size(); i++) {
            Attributes old = before.get(i);
            if (old.mesh() != after.get(i).mesh()
                    || !old.materials().equals(after.get(i).materials())) {
                footprint.add(old);
            }
        }
    }

    private void set(Document document, List<Attributes> values) {
        if (!objects.isEmpty()) {
            document.setAttributes(objects, values);
        }
    }
}
