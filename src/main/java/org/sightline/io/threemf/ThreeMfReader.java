package org.sightline.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.io.common.Archive;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.MeshWithMaterials;
import org.sightline.io.geometry.Trees;
import org.sightline.math.Mat4;
import org.sightline.scene.Attributes;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SourceData;

/** Reads a 3MF's build items, with their components as children, in Y-up metres. */
public final class ThreeMfReader implements Trees.Source<ModelPart.Use> {
    private final Parts parts;
    private final Job job;
    private final Map<String, ModelPart> models = new HashMap<>();

    private SourceData source = SourceData.NONE;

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
            reader.source = Credits.toSource(root.credits());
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
                ModelPart.firstName(use.name(), object.name()),
                Trees.transform(use.transform(), use.place()),
                object.geometry());
        ModelNode node = new ModelNode(attributes.withHidden(!solid).withSource(source), children);
        return object.named() && object.geometry() == null ? withMainPart(node, use.place()) : node;
    }

    /** Slicers name an assembly after its main part. The two become one object, so that neither is renamed. */
    private static ModelNode withMainPart(ModelNode assembly, String place) throws FormatException {
        Attributes whole = assembly.attributes();
        for (int i = 0; i < assembly.children().size(); i++) {
            Attributes part = assembly.children().get(i).attributes();
            Mat4 placement = part.transform().matrix();
            if (part.name().equals(whole.name())
                    && !part.hidden()
                    && assembly.children().get(i).children().isEmpty()
                    && placement.inverse().isPresent()) {
                List<ModelNode> others = new ArrayList<>(assembly.children());
                others.remove(i);
                return new ModelNode(
                        part.withTransform(Trees.transform(
                                        whole.transform().matrix().times(placement), place))
                                .withHidden(whole.hidden()),
                        Trees.moved(others, placement.inverse().orElseThrow()));
            }
        }
        return assembly;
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
