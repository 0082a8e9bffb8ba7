package org.sightline.scene;

/** An encoded PNG or JPEG image. Materials share a texture by holding the same instance. */
public final class Texture {
    private final String name;
    private final byte[] encoded;

    /** Takes the array over: it must not change afterwards. */
    public Texture(String name, byte[] encoded) {
        this.name = name;
        this.encoded = encoded;
    }

    public String name() {
        return name;
    }

    /** The file's bytes, not copied. */
    public byte[] encoded() {
        return encoded;
    }

    @Override
    public String toString() {
        return name;
    }

    public boolean isPng() {
        return encoded.length > 1 && encoded[1] == 'P';
    }
}
