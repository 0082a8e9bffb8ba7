package org.sightline.workspace;

import org.jspecify.annotations.Nullable;
import org.sightline.pick.region.PartHit;
import org.sightline.scene.SceneObject;

/** What a click would take: an object or, while parts are edited, one of its parts. */
public record Hover(SceneObject object, @Nullable PartHit part) {}
