package org.sightline.io.threemf;
import org.sightline.scene.Attributes;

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
            String entry = reader.parts.rootModel();
            ModelPart root = ModelPart.read(entry, SlicerSettings.read(reader.parts, job), reader.parts, job);
            reader.models.put(entry, root);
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
        boolean solid = use.solid() && object.solid();
        if (!solid) {
            job.warn("the slicer's negative, modifier and support volumes are hidden, and cut or add nothing");
        }
        Attributes attributes = MeshWithMaterials.object(
                ModelPart.firstName(use.name(), object.name()), Trees.transform(use.transform(), use.place()), object.geometry());
        return new ModelNode(attributes.withHidden(!solid), children);
    }

    @Override
    public String place(ModelPart.Use use) {
        return use.place();
    }

    private ModelPart model(String entry) throws IOException {
        ModelPart model = models.get(entry);
        if (model == null) {
            model = ModelPart.read(entry, Map.of(), parts, job);
            models.put(entry, model);
        }
        return model;
    }
}
