package org.sightline.camera;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sightline.testing.Near.assertNear;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sightline.math.Box3;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.Rectangle;
import org.sightline.testing.Dice;

class CameraTest {
    private final Camera front = Camera.lookingAt(new Vec3(0, 0, 10), Vec3.ZERO)
            .withLens(new Lens.Perspective(90))
            .withSize(400, 200)
            .withDepthRange(1, 100);

    @Test
    void theTopLeftPixelLooksUpAndLeftByTheAspectRatio() {
        assertNear(new Vec3(-2, 1, -1).normalized(), front.ray(0, 0).direction(), 1e-12);
        assertNear(new Vec3(-200, 100, -90), front.unproject(0, 0, 1), 1e-9);
        assertNear(new Vec3(0, 0, -10), front.eyeFromWorld().point(Vec3.ZERO), 0);
    }

    @Test
    void orthographicRaysStartAtTheirOwnPixel() {
        Ray ray = front.withLens(new Lens.Orthographic(4)).ray(400, 200);
        assertNear(new Vec3(4, -2, 10), ray.origin(), 1e-12);
        assertNear(new Vec3(0, 0, -1), ray.direction(), 0);
    }

    @Test
    void whatIsBehindTheEyeDoesNotProject() {
        assertEquals(Optional.empty(), front.project(new Vec3(1, 1, 11)));
    }

    @Test
    void aViewportOfNoSizeHasFiniteRays() {
        assertTrue(front.withSize(0, 0).ray(0, 0).direction().isFinite());
    }

    @Property(seed = "5", tries = 300)
    void bothRoutesToTheRayAgreeAndLeadBackToThePixel(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Camera camera = dice.camera(8);
        Vec2 pixel = dice.pixel(camera);
        Ray ray = camera.ray(pixel);
        assertNear(camera.mouseDirection(pixel.x(), pixel.y()), ray.direction(), 1e-12);
        assertNear(camera.unproject(pixel.x(), pixel.y(), 0), ray.at(ray.start()), 1e-9);
        assertNear(camera.unproject(pixel.x(), pixel.y(), 1), ray.at(ray.end()), 1e-7);
        assertNear(pixel, camera.pixelOf(ray.at(7)).orElseThrow(), 1e-9);
    }

    @Property(seed = "6", tries = 300)
    void navigationKeepsItsPointUnderTheCursor(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Camera camera = dice.camera(8);
        Vec2 pixel = dice.pixel(camera);
        Vec2 step = dice.pixel(camera);
        Vec3 point = camera.pointAtDepth(pixel, 5);
        assertNear(
                pixel,
                Navigation.zoom(camera, point, dice.between(0.2, 4))
                        .pixelOf(point)
                        .orElseThrow(),
                1e-8);
        assertNear(pixel, Navigation.orbit(camera, point, step).pixelOf(point).orElseThrow(), 1e-8);
        assertNear(
                pixel,
                Navigation.trackball(camera, point, pixel, step).pixelOf(point).orElseThrow(),
                1e-8);
        assertNear(
                pixel.plus(step), Navigation.pan(camera, 5, step).pixelOf(point).orElseThrow(), 1e-8);
    }

    @Property(seed = "7", tries = 300)
    void framingShowsEveryCorner(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Box3 box = Box3.EMPTY.including(dice.point(50)).including(dice.point(50));
        Camera framed = Navigation.frame(dice.camera(8), box);
        for (int corner = 0; corner < 8; corner++) {
            Vec2 pixel = framed.pixelOf(box.corner(corner)).orElseThrow();
            assertTrue(Rectangle.of(framed).contains(pixel.x(), pixel.y()));
        }
    }

    @Test
    void theTurntableStopsStraightDownAndStraightUpAndComesBack() {
        Camera down = Navigation.orbit(front, Vec3.ZERO, new Vec2(50, 5000));
        assertNear(Vec3.Y.negated(), down.forward(), 1e-12);
        assertNear(Vec3.Y, Navigation.orbit(down, Vec3.ZERO, new Vec2(0, -5000)).forward(), 1e-12);
        assertEquals(
                0, Navigation.orbit(down, Vec3.ZERO, new Vec2(30, -40)).right().y(), 1e-12);
    }

    @Test
    void theTrackballTurnsTheSameWayAsTheTurntable() {
        assertTrue(Navigation.orbit(front, Vec3.ZERO, new Vec2(20, 0)).eye().x() < 0);
        assertTrue(Navigation.trackball(front, Vec3.ZERO, new Vec2(200, 100), new Vec2(220, 100))
                        .eye()
                        .x()
                < 0);
    }
}
