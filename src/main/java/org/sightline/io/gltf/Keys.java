package org.sightline.io.gltf;

/** The names under which a glTF's data is kept, beside those of {@link SourceKeys}. */
public final class Keys {
    /** Of an object: its mesh's name, extras and weights, and its own weights. */
    public static final String MESH = "mesh";

    public static final String WEIGHTS = "weights";
    /** Of an object whose name is missing or not unique in its file: what it was called on reading, and its own name. */
    public static final String SHOWN_AS = "shownAs";

    public static final String NAME = "name";
    /** Of an animated object: its translation, rotation and scale when it was read. */
    public static final String REST = "rest";
    /** Of a material: the glTF material, and its primitive's variants and extras. */
    public static final String MATERIAL = "material";

    public static final String VARIANTS = "variants";

    /** Vertex attributes: the position and the normal before morphing and skinning. */
    public static final String BIND = "BIND_";

    /** Of a file: its scenes other than the default one. Of a top object: those of them that it is in. */
    public static final String SCENES = "scenes";

    /** Of an animation channel, whose {@code extras} are its own: those of its sampler. */
    public static final String SAMPLER_EXTRAS = "samplerExtras";

    /** Of a texture: what its image says of itself. */
    public static final String IMAGE_DATA = "imageData";

    /** Of a file: the extensions that a reader must know. */
    public static final String REQUIRED = "extensionsRequired";

    public static final String EXTENSIONS = "extensions";
    public static final String ANIMATION_POINTER = "KHR_animation_pointer";
    public static final String XMP = "KHR_xmp_json_ld";
    public static final String PACKET_LIST = EXTENSIONS + "/" + XMP + "/packets";
    public static final String LIGHTS = "KHR_lights_punctual";
    public static final String LIGHT_LIST = EXTENSIONS + "/" + LIGHTS + "/lights";
    public static final String VISIBILITY = "KHR_node_visibility";
    public static final String MATERIAL_VARIANTS = "KHR_materials_variants";

    private Keys() {}

    /** The start of the names of a morph target's vertex attributes. */
    public static String target(int index) {
        return "TARGET_" + index + "_";
    }
}
