package org.sightline.host.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.collections.ObservableFloatArray;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.jspecify.annotations.Nullable;
import org.sightline.host.graph.FxValues;
import org.sightline.host.graph.GraphMirror;
import org.sightline.host.graph.MirroredMesh;
import org.sightline.host.graph.Primitive;
import org.sightline.io.geometry.TupleNumbering;
import org.sightline.io.image.Images;
import org.sightline.math.Mat4;
import org.sightline.mesh.FloatList;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.Texture;
import org.sightline.scene.Transform;

/** Makes a model of JavaFX nodes. Shared meshes, materials and images stay shared. */
public final class ModelBuilder {
    private record MeshKey(Object source, boolean textured) {}

    private final Map<MeshKey, Optional<Mesh>> meshes = new HashMap<>();
    private final Map<PhongMaterial, Material> materials = new HashMap<>();
    private final Map<Image, Texture> textures = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** A node as it stands in its parent, turned into our axes. */
    public List<ModelNode> roots(Node root) throws IOException {
        return trees(root, FxValues.HALF_TURN);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** One tree, or none for a node with no shape in it. */
    private List<ModelNode> trees(Node node, Mat4 outer) throws IOException {
        Mat4 matrix = outer.times(FxValues.matrix(node.getLocalToParentTransform()));
        if (!matrix.isFinite()) {
            throw new IOException("The transform of " + node + " holds a number that is not finite.");
        }
        Attributes attributes =
                Attributes.group(GraphMirror.nameOf(node), Transform.of(matrix)).withHidden(!node.isVisible());
        if (node instanceof Shape3D shape) {
            return shape(shape, attributes);
        }
        if (!(node instanceof Parent parent)) {
            warnings.add("Lights, cameras and 2D nodes were left out.");
            return List.of();
        }
        List<ModelNode> children = new ArrayList<>();
        for (Node child : parent.getChildrenUnmodifiable()) {
            children.addAll(trees(child, Mat4.IDENTITY));
        }
        return children.isEmpty() ? List.of() : List.of(new ModelNode(attributes, children));
    }

    private List<ModelNode> shape(Shape3D shape, Attributes attributes) throws IOException {
        Material material = shape.getMaterial() instanceof PhongMaterial paint ? material(paint) : Material.DEFAULT;
        Primitive primitive = Primitive.of(shape);
        Optional<Mesh> mesh = Optional.empty();
        if (primitive != null) {
            mesh = meshes.computeIfAbsent(
                    new MeshKey(primitive, material.hasMaps()),
                    key -> Optional.of(key.textured ? PrimitiveMapping.textured(primitive) : primitive.mesh()));
        } else if (shape instanceof MeshView view && view.getMesh() instanceof TriangleMesh source) {
            mesh = meshes.computeIfAbsent(new MeshKey(source, material.hasMaps()), key -> mesh(source, key.textured));
        }
        if (mesh.isEmpty()) {
            warnings.add("“" + attributes.name() + "” was left out: its mesh or its size is missing or not valid.");
            return List.of();
        }
        return List.of(new ModelNode(attributes
                .withMesh(mesh.get(), null)
                .withMaterials(List.of(material.withDoubleSided(shape.getCullFace() != CullFace.BACK)))));
    }

    /** A vertex of ours is a point with one normal and one place on the texture. */
    private static Optional<Mesh> mesh(TriangleMesh source, boolean textured) {
        if (!MirroredMesh.isValid(source)) {
            return Optional.empty();
        }
        int[] faces = source.getFaces().toArray(null);
        int stride = source.getVertexFormat().getVertexIndexSize();
        boolean shaded = source.getVertexFormat() == VertexFormat.POINT_NORMAL_TEXCOORD;
        TupleNumbering vertices = new TupleNumbering(3);
        IntList firstCorners = new IntList();
        int[] indices = new int[faces.length / stride];
        for (int corner = 0, at = 0; corner < indices.length; corner++, at += stride) {
            indices[corner] = vertices.add(faces[at])
                    .add(shaded ? faces[at + 1] : 0)
                    .add(textured ? faces[at + stride - 1] : 0)
                    .number();
            if (indices[corner] == firstCorners.size()) {
                firstCorners.add(at);
            }
        }
        IntFunction<IntStream> column =
                offset -> Arrays.stream(firstCorners.toArray()).map(at -> faces[at + offset]);
        try {
            return Optional.of(Mesh.of(gather(source.getPoints(), 3, column.apply(0)), indices)
                    .normals(shaded ? gather(source.getNormals(), 3, column.apply(1)) : null)
                    .uvs(textured ? gather(source.getTexCoords(), 2, column.apply(stride - 1)) : null)
                    .build());
        } catch (IllegalArgumentException notFinite) {
            return Optional.empty();
        }
    }

    private static float[] gather(ObservableFloatArray values, int each, IntStream numbers) {
        FloatList gathered = new FloatList();
        numbers.flatMap(number -> IntStream.range(each * number, each * number + each))
                .forEach(at -> gathered.add(values.get(at)));
        return gathered.toArray();
    }

    private Material material(PhongMaterial paint) throws IOException {
        Material material = materials.get(paint);
        if (material == null) {
            Color color = Objects.requireNonNullElse(paint.getDiffuseColor(), Color.WHITE);
            if (paint.getSpecularMap() != null) {
                warnings.add("Specular maps were left out.");
            }
            Texture glow = texture(paint.getSelfIlluminationMap());
            material = new Material(
                            "Material",
                            new Rgba(color.getRed(), color.getGreen(), color.getBlue(), color.getOpacity()),
                            texture(paint.getDiffuseMap()),
                            isSeeThrough(paint.getDiffuseMap()))
                    .withFinish(Finish.PLAIN
                            .withMap(Finish.MapKind.NORMAL, texture(paint.getBumpMap()))
                            .withMap(Finish.MapKind.EMISSION, glow)
                            .withEmission(glow == null ? Finish.PLAIN.emission() : Rgba.WHITE));
            materials.put(paint, material);
        }
        return material;
    }

    private @Nullable Texture texture(@Nullable Image image) throws IOException {
        if (image != null && image.getPixelReader() == null) {
            warnings.add("Images that are animated, damaged or still loading were left out.");
        } else if (image != null && !textures.containsKey(image)) {
            textures.put(
                    image,
                    Images.of(
                            "texture" + (textures.size() + 1),
                            (int) image.getWidth(),
                            (int) image.getHeight(),
                            pixels(image)));
        }
        return textures.get(image);
    }

    private static boolean isSeeThrough(@Nullable Image image) {
        return image != null
                && image.getPixelReader() != null
                && Arrays.stream(pixels(image)).anyMatch(argb -> argb >>> 24 != 255);
    }

    private static int[] pixels(Image image) {
        int width = (int) image.getWidth();
        int[] argb = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), argb, 0, width);
        return argb;
    }
}
