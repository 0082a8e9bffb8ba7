package org.sightline.app.ui;

import java.util.Optional;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.sightline.mesh.ElementKind;
import org.sightline.scene.SceneObject;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.sightline.shape.ShapeKind;

/** The icon that stands for an object. */
public final class ObjectIcons {
    private ObjectIcons() {}

    public static Ikon of(SceneObject object) {
        return Optional.ofNullable(object.attributes().shape())
                .flatMap(ShapeKind::of)
                .map(ObjectIcons::of)
                .orElse(
                        object.mesh() == null
                                ? withoutMesh(object.attributes().source())
                                : of(object.requireMesh().elementKind()));
    }

    private static Ikon withoutMesh(SourceData source) {
        if (source.has(SourceKeys.CAMERA)) {
            return MaterialDesignV.VIDEO_OUTLINE;
        }
        return source.has(SourceKeys.LIGHT) ? MaterialDesignL.LIGHTBULB_OUTLINE : MaterialDesignF.FOLDER_OUTLINE;
    }

    private static Ikon of(ElementKind kind) {
        return switch (kind) {
            case TRIANGLES -> MaterialDesignV.VECTOR_TRIANGLE;
            case LINES -> MaterialDesignV.VECTOR_POLYLINE;
            case POINTS -> MaterialDesignD.DOTS_HEXAGON;
        };
    }

    public static Ikon of(ShapeKind kind) {
        return switch (kind) {
            case BOX -> MaterialDesignC.CUBE_OUTLINE;
            case SPHERE -> MaterialDesignC.CIRCLE_OUTLINE;
            case CYLINDER -> MaterialDesignD.DATABASE_OUTLINE;
            case CONE -> MaterialDesignT.TRIANGLE_OUTLINE;
            case TORUS -> MaterialDesignC.CIRCLE_DOUBLE;
            case CAPSULE -> MaterialDesignP.PILL;
            case PLANE -> MaterialDesignR.RHOMBUS_OUTLINE;
            case SPRING -> MaterialDesignS.SINE_WAVE;
            case KNOT -> MaterialDesignI.INFINITY;
        };
    }
}
