package org.sightline.io.obj;

import java.util.Map;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SourceData;

/** Remembers on an object what its {@code g} statement said, so that an export says the same. */
final class GroupNames {
    private static final String KEY = "objGroup";
    private static final SourceData IS_GROUP = new SourceData(Map.of(KEY, ""));

    private GroupNames() {}

    /** Marks an object as one that a {@code g} made. */
    static ModelNode asGroup(ModelNode node) {
        return new ModelNode(node.attributes().withSource(IS_GROUP), node.children());
    }

    /** Notes the only {@code g} of an object that is named after its {@code o}. */
    static ModelNode withOnlyGroup(ModelNode node, String group) {
        return new ModelNode(node.attributes().withSource(new SourceData(Map.of(KEY, group))), node.children());
    }

    static boolean isGroup(Attributes object) {
        return object.source().has(KEY) && onlyGroup(object).isEmpty();
    }

    /** Empty if it had none. */
    static String onlyGroup(Attributes object) {
        return object.source().text(KEY, "");
    }
}
