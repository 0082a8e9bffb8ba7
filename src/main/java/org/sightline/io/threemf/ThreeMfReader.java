package org.sightline.io.threemf;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.io.common.Archive;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Trees;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;

/** Reads a 3MF's build items, with their components as children, in Y-up metres. */
public final class ThreeMfReader implements Trees.Source<ModelPart.Use> {
    private final Parts parts;
    private final Job job;
    private final Map<String, ModelPart> models = new HashMap<>();

    private ThreeMfReader(Parts parts, Job job) {
        this.parts = parts;
        this.job = job;
    }

    public static List<ModelNode> read(Job job) throws IOException {
        try (Archive archive = Archive.open(job)) {
            ThreeMfReader reader = new ThreeMfReader(new Parts(archive, job), job);
            ModelPart root = reader.model(reader.parts.rootModel());
            job.setUnit(LengthUnit.nearest(root.metresPerUnit()));
            return Trees.toYUpMetres(Trees.build(root.build(), reader, job), true, root.metresPerUnit());
        }
    }

    @Override
    public List<ModelPart.Use> children(ModelPart.Use use) throws IOException {
        return model(use.part()).object(use).components();
    }

    @Override
    public ModelNode convert(ModelPart.Use use, List<ModelNode> children) throws IOException {
        ModelPart.Definition object = model(use.part()).object(use);
        return new ModelNode(
                MeshWithMaterials.object(
                        object.name(), Trees.transform(use.transform(), use.place()), object.geometry()),
                children);
    }

    @Override
    public String place(ModelPart.Use use) {
        return use.place();
    }

    private ModelPart model(String entry) throws IOException {
        ModelPart model = models.get(entry);
        if (model == null) {
            model = ModelPart.read(entry, parts, job);
            models.put(entry, model);
        }
        return model;
    }
}
