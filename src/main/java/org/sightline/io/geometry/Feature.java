package org.sightline.io.geometry;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sightline.mesh.ElementKind;
import org.sightline.scene.Attributes;
import org.sightline.scene.Finish;
import org.sightline.scene.Material;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/** What a scene may have and a format may lack. */
@SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
public enum Feature {
    POINTS("points", object -> holds(object, ElementKind.POINTS)),
    LINES("lines", object -> holds(object, ElementKind.LINES)),
    ANIMATIONS(
            "animations",
            object ->
                    object.source().has(SourceKeys.CHANNELS) || anyData(object, data -> data.has(SourceKeys.POINTERS))),
    SKINS("skins", object -> object.source().has(SourceKeys.SKIN)),
    MORPH_TARGETS("morph targets", object -> object.source().has(SourceKeys.MORPH_WEIGHTS)),
    CAMERAS("cameras", object -> object.source().has(SourceKeys.CAMERA)),
    LIGHTS("lights", object -> object.source().has(SourceKeys.LIGHT)),
    EXTRAS(
            "custom data",
            object -> anyData(
                    object,
                    data -> data.get(SourceKeys.EXTRAS, SourceData.Verbatim.class)
                                    .isPresent()
                            || data.child("extensions").has("KHR_xmp_json_ld"))),
    OTHER_SCENES(
            "further scenes", object -> object.source().child(SourceKeys.FILE).has("scenes")),
    COPYRIGHT(
            "copyright notices",
            object -> object.source().child(SourceKeys.FILE).child("asset").has("copyright")),
    CREDITS(
            "titles, designers and licences",
            object -> !object.source()
                    .child(SourceKeys.FILE)
                    .child("asset")
                    .child(SourceKeys.EXTRAS)
                    .isEmpty()),
    BRICKS(
            "LDraw's part numbers, edge lines, steps and comments",
            object -> object.source().has(SourceKeys.LDRAW)),
    VERTEX_ATTRIBUTES(
            "further vertex attributes",
            object -> object.mesh() != null
                    && object.mesh().source().attributes().stream()
                            .anyMatch(attribute -> attribute.name().matches("TANGENT|TEXCOORD_[1-9].*|COLOR_.*|_.*"))),
    METAL_AND_ROUGHNESS(
            "metalness and roughness",
            anyFinish(finish -> finish.metalness() != 0
                    || finish.roughness() != 1
                    || finish.map(Finish.MapKind.METAL_ROUGHNESS) != null)),
    EMISSION("emission colours", anyFinish(finish -> !finish.emission().equals(Finish.PLAIN.emission()))),
    UNLIT("unlit shading modes", anyFinish(Finish::unlit)),
    NORMAL_MAPS("normal maps", anyFinish(finish -> finish.map(Finish.MapKind.NORMAL) != null)),
    OPACITY_MAPS("opacity maps", anyFinish(finish -> finish.map(Finish.MapKind.OPACITY) != null)),
    OCCLUSION_MAPS("occlusion maps", anyFinish(finish -> finish.map(Finish.MapKind.OCCLUSION) != null)),
    CLAMPING("texture clamping", anyFinish(finish -> finish.sampler().equals(clamped()))),
    SAMPLING(
            "texture wrapping and filtering",
            anyFinish(finish -> !List.of(Finish.Sampler.DEFAULT, clamped()).contains(finish.sampler()))),
    CUT_OFF("alpha cut-offs", anyFinish(finish -> finish.alphaCutoff() > 0)),
    ONE_SIDEDNESS(
            "the one-sidedness of materials",
            object -> object.materials().stream()
                    .anyMatch(material ->
                            !material.doubleSided() && material.source().has("material"))),
    TEXTURE_COORDINATES(
            "texture coordinates",
            object -> object.shape() == null
                    && object.mesh() != null
                    && object.mesh().uvs() != null),
    MATERIAL_EXTENSIONS(
            "material extensions and variants",
            object -> object.materials().stream()
                    .map(Material::source)
                    .anyMatch(source ->
                            source.has("variants") || source.child("material").has("extensions")));

    /** In the plural, for a warning that lists what was left out. */
    public final String label;

    private final Predicate<Attributes> test;

    Feature(String label, Predicate<Attributes> test) {
        this.label = label;
        this.test = test;
    }

    public boolean isIn(List<FlatNode> nodes) {
        return nodes.stream().map(FlatNode::attributes).anyMatch(test);
    }

    /** Tests what a glTF said of an object, of its mesh and materials, and of itself. */
    private static boolean anyData(Attributes object, Predicate<SourceData> test) {
        SourceData own = object.source();
        SourceData file = own.child(SourceKeys.FILE);
        return Stream.of(own, own.child("mesh"), file.child("root"), file.child("asset"), file.child("scene"))
                        .anyMatch(test)
                || object.materials().stream()
                        .anyMatch(material -> test.test(material.source().child("material")));
    }

    private static Finish.Sampler clamped() {
        return new Finish.Sampler(Finish.Wrap.CLAMP, Finish.Wrap.CLAMP, false);
    }

    private static boolean holds(Attributes object, ElementKind kind) {
        return object.mesh() != null && object.mesh().count(kind) > 0;
    }

    private static Predicate<Attributes> anyFinish(Predicate<Finish> test) {
        return object -> object.materials().stream().map(Material::finish).anyMatch(test);
    }
}
