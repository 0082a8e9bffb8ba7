package org.sightline.brick;

import org.sightline.scene.SceneObject;

/** One step of one use of a model, counted from 1. */
public record BuildStep(SceneObject model, int number) {}
