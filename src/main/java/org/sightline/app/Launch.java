package org.sightline.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.sightline.math.Vec2;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.Editor;

/**
 * What the command line asks of the window.
 *
 * @param files the first is opened, and the others are imported into it
 * @param viewSize the 3D view's size in pixels
 * @param aim points the camera once the scene is there
 */
public record Launch(List<Path> files, Optional<Vec2> viewSize, BiConsumer<Editor, CameraRig> aim) {}
