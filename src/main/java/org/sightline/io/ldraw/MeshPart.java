package org.sightline.io.ldraw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.brick.BrickColor;
import org.sightline.io.common.Job;
import org.sightline.math.Vec3;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Material;

/** A mesh that is no LDraw part, as the lines of one. */
final class MeshPart {
    private MeshPart() {}

    /** The first material is left to the line that uses it. */
    static List<String> linesOf(String title, String name, Mesh mesh, List<Material> materials, Job job) {
        List<String> lines = new ArrayList<>(LDrawWriter.partHeader(title, name));
        lines.add(materials.stream().anyMatch(Material::doubleSided) ? "0 BFC NOCERTIFY" : "0 BFC CERTIFY CCW");
        int corners = mesh.elementKind() == ElementKind.LINES ? 2 : 3;
        List<String> codes = IntStream.range(0, mesh.slotCount())
                .mapToObj(slot -> Material.inSlot(materials, slot))
                .map(material ->
                        material.color().equals(Material.inSlot(materials, 0).color())
                                ? BrickColor.MAIN
                                : BrickColor.direct(material.color()).code())
                .toList();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            job.tick();
            StringBuilder line = new StringBuilder().append(corners).append(' ').append(codes.get(mesh.slot(triangle)));
            for (int corner = 0; corner < corners; corner++) {
                Vec3 point = LDrawSpace.LDRAW_FROM_OURS.point(mesh.corner(triangle, corner));
                LDrawWriter.append(line, 4, point.x(), point.y(), point.z());
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
