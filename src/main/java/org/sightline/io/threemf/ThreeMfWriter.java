package org.sightline.io.threemf;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sightline.io.common.Job;
import org.sightline.io.geometry.BakedAxes;
import org.sightline.io.geometry.FlatNode;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Texture;

/** Writes a 3MF package. It is always in millimetres, as PrusaSlicer applies no other unit to translations. */
public final class ThreeMfWriter {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String CONTENT_TYPES = """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            <Default Extension="png" ContentType="image/png"/>
            <Default Extension="jpg" ContentType="image/jpeg"/>
            </Types>
            """;
    /** Fixed, so that equal scenes give equal files. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;
    private final Writer text;

    private ThreeMfWriter(OutputStream out) {
        zip = new ZipOutputStream(out);
        text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
    }

    public static void write(List<ModelNode> roots, OutputStream out, Job job) throws IOException {
        List<ModelNode> converted = BakedAxes.fromYUpMetres(roots, true, LengthUnit.MILLIMETRES.metres(), job);
        new ThreeMfWriter(out).writePackage(PlainTransforms.of(FlatNode.shown(converted, job), job), job);
    }

    private void writePackage(List<FlatNode> nodes, Job job) throws IOException {
        begin("[Content_Types].xml").write(DECLARATION + CONTENT_TYPES);
        relate("_rels/.rels", "3dmodel", List.of(Parts.USUAL_MODEL));
        ModelWriter model = new ModelWriter(begin(Parts.USUAL_MODEL).append(DECLARATION), job);
        model.write(nodes);
        Map<String, Texture> textures = model.textures();
        if (!textures.isEmpty()) {
            relate("3D/_rels/3dmodel.model.rels", "3dtexture", List.copyOf(textures.keySet()));
        }
        for (Map.Entry<String, Texture> texture : textures.entrySet()) {
            begin(texture.getKey());
            zip.write(texture.getValue().encoded());
        }
        text.flush();
        zip.finish();
    }

    private void relate(String part, String type, List<String> targets) throws IOException {
        begin(part)
                .write(DECLARATION
                        + "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">\n");
        for (int i = 0; i < targets.size(); i++) {
            text.write("<Relationship Id=\"rel" + i + "\" Target=\"/" + targets.get(i) + "\" Type=\"" + Xml.SCHEMAS
                    + "2013/01/" + type + "\"/>\n");
        }
        text.write("</Relationships>\n");
    }

    private Writer begin(String part) throws IOException {
        text.flush();
        ZipEntry entry = new ZipEntry(part);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        return text;
    }
}
