package org.sightline.io.assimp;

import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIScene;
import org.sightline.io.fbx.FbxDocument;
import org.sightline.scene.SourceData;

/**
 * Assimp's reading of a file, and for an FBX our own.
 *
 * @param welded whether equal vertices have been joined
 */
record ImportedFile(AIScene scene, boolean welded, @Nullable FbxDocument fbx, SourceData credits) {}
