package org.sightline.camera;

/** How a camera flattens space. */
public sealed interface Lens {
    /** The world height that the view covers at a depth along the view direction. */
    double heightAt(double depth);

    /** A perspective lens with a vertical field of view. */
    record Perspective(double degrees) implements Lens {
        /** Refuses an angle that is not between 0 and 180 degrees. */
        public Perspective {
            if (!(degrees > 0 && degrees < 180)) {
                throw new IllegalArgumentException("The field of view must lie between 0 and 180 degrees.");
            }
        }

        @Override
        public double heightAt(double depth) {
            return 2 * depth * Math.tan(Math.toRadians(degrees) / 2);
        }
    }

    /** A parallel lens that covers a height in world units. */
    record Orthographic(double height) implements Lens {
        /** Refuses a height that is not finite and above 0. */
        public Orthographic {
            if (!(height > 0 && Double.isFinite(height))) {
                throw new IllegalArgumentException("The orthographic height must be above 0.");
            }
        }

        @Override
        public double heightAt(double depth) {
            return height;
        }
    }
}
