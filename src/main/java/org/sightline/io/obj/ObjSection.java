package org.sightline.io.obj;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sightline.io.common.FormatException;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.geometry.WorldMesh;
import org.sightline.scene.Attributes;

/**
 * One mesh of an OBJ that is being written. OBJ has two levels: a group is an {@code o} whose meshes are each a
 * {@code g}, and any other mesh is an {@code o} of its own.
 *
 * @param heading its {@code o} and {@code g} statements
 * @param joined whether it shares vertices with the section before, as the groups of an OBJ do
 */
record ObjSection(WorldMesh object, String heading, boolean joined) {
    static List<ObjSection> of(List<FlatNode> nodes) throws FormatException {
        Iterator<WorldMesh> meshes = WorldMesh.of(nodes).iterator();
        Map<Integer, List<WorldMesh>> byOwner = new LinkedHashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            int parent = nodes.get(i).parent();
            if (WorldMesh.hasElements(nodes.get(i).attributes())) {
                boolean inGroup = parent != FlatNode.NO_PARENT
                        && nodes.get(parent).attributes().mesh() == null
                        && GroupNames.onlyGroup(nodes.get(i).attributes()).isEmpty();
                byOwner.computeIfAbsent(inGroup ? parent : i, key -> new ArrayList<>())
                        .add(meshes.next());
            }
        }
        List<ObjSection> sections = new ArrayList<>();
        Set<String> bareGroups = new HashSet<>();
        byOwner.forEach((index, members) -> {
            Attributes owner = nodes.get(index).attributes();
            String name = MtlWriter.oneLine(owner.name());
            if (owner.mesh() == null) {
                addGroups(name, members, sections);
            } else if (GroupNames.isGroup(owner)) {
                // After an o, or under a name that is taken, a bare g would become part of something else.
                boolean bare = bareGroups.size() == sections.size() && bareGroups.add(name);
                sections.add(
                        new ObjSection(members.get(0), (bare ? "" : "o " + name + "\n") + "g " + name + "\n", bare));
            } else {
                String group = GroupNames.onlyGroup(owner);
                String heading = "o " + name + "\n" + (group.isEmpty() ? "" : "g " + MtlWriter.oneLine(group) + "\n");
                sections.add(new ObjSection(members.get(0), heading, false));
            }
        });
        return sections;
    }

    private static void addGroups(String name, List<WorldMesh> members, List<ObjSection> sections) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        boolean afterGroup = false;
        for (WorldMesh member : members) {
            boolean first = taken.isEmpty();
            String wanted = MtlWriter.oneLine(member.attributes().name());
            // Readers merge the groups of one name.
            String group = wanted;
            while (!taken.add(group)) {
                group = wanted + " " + (repeats.merge(wanted, 1, Integer::sum) + 1);
            }
            boolean isGroup = GroupNames.isGroup(member.attributes());
            String heading = (first ? "o " + name + "\n" : "")
                    + (first && !isGroup && group.equals(name) ? "" : "g " + group + "\n");
            sections.add(new ObjSection(member, heading, afterGroup && isGroup));
            afterGroup = isGroup || (first && group.equals(name));
        }
    }
}
