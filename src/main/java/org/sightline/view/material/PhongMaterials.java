package org.sightline.view.material;

import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.jspecify.annotations.Nullable;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.Rgba;

/** JavaFX's materials and images for ours. */
public final class PhongMaterials {
    /** The strength of highlights. */
    public static final double SPECULAR = 0.1;

    private PhongMaterials() {}

    /** The images are made once. It may be called on any thread, to spare the UI thread the wait. */
    public static PhongMaterial of(Material material, MapLayout layout) {
        MaterialImages images = new MaterialImages(material, layout);
        return assemble(material, images, images.color());
    }

    /** For a material with no maps, on a mesh whose vertex colours are an image. */
    public static PhongMaterial withVertexColors(Material material, Image colors) {
        return assemble(material, new MaterialImages(material, MapLayout.AS_IS), colors);
    }

    /** The texels for each unit of the texture coordinates that show all of a material's maps; 0 if it has none. */
    public static int detailOf(Material material) {
        return Stream.concat(Stream.ofNullable(material.texture()), material.finish().maps().values().stream())
                .mapToInt(texture ->
                        MaterialImages.detailOf(texture, material.finish().sampler()))
                .max()
                .orElse(0);
    }

    public static PhongMaterial paint(Rgba color, @Nullable Image image) {
        PhongMaterial paint = new PhongMaterial(premultiplied(color));
        paint.setDiffuseMap(image);
        paint.setSpecularColor(Color.gray(SPECULAR * color.opacity()));
        paint.setSpecularPower(24);
        return paint;
    }

    /** An opaque, darker shade, for the lines on a surface. */
    public static PhongMaterial darker(PhongMaterial surface) {
        Color color = surface.getDiffuseColor();
        PhongMaterial paint = new PhongMaterial(
                Color.color(color.getRed(), color.getGreen(), color.getBlue()).deriveColor(0, 1, 0.5, 1));
        paint.setDiffuseMap(surface.getDiffuseMap());
        return paint;
    }

    private static PhongMaterial assemble(Material material, MaterialImages images, @Nullable Image colors) {
        Finish finish = material.finish();
        Rgba color = material.color();
        if (material.isCutOut()) {
            color = color.withOpacity(color.opacity() >= finish.alphaCutoff() ? 1 : 0);
        }
        double opacity = color.opacity();
        PhongMaterial paint = new PhongMaterial();
        paint.setDiffuseMap(colors);
        if (finish.unlit()) {
            paint.setDiffuseColor(Color.gray(0, opacity));
            paint.setSelfIlluminationMap(MaterialImages.tinted(colors, color));
            return paint;
        }
        Reflectance reflectance = new Reflectance(finish.metalness(), finish.roughness());
        MaterialImages.Highlights highlights = images.highlights(reflectance);
        if (highlights == null) {
            paint.setDiffuseColor(premultiplied(reflectance.diffuse(color)));
            paint.setSpecularColor(premultiplied(reflectance.specular(color).withOpacity(opacity)));
            paint.setSpecularPower(reflectance.power());
        } else {
            paint.setDiffuseColor(premultiplied(highlights.mean().diffuse(color)));
            paint.setSpecularColor(Color.gray(opacity));
            paint.setSpecularMap(highlights.image());
            paint.setSpecularPower(highlights.power());
        }
        paint.setBumpMap(images.normals());
        paint.setSelfIlluminationMap(images.emission(colors, opacity));
        return paint;
    }

    /** JavaFX blends as if a colour had been multiplied by its opacity already. */
    private static Color premultiplied(Rgba color) {
        double opacity = color.opacity();
        return new Color(color.red() * opacity, color.green() * opacity, color.blue() * opacity, opacity);
    }
}
