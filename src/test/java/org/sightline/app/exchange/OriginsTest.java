package org.sightline.app.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.io.InFolder;
import org.sightline.scene.Attributes;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Transform;

class OriginsTest extends InFolder {
    @Test
    void aSavedSceneRemembersItsConventionsAndStaysAtVersion1() throws Exception {
        Convention inches = new Convention(LengthUnit.INCHES, true);
        Origins before = new Origins();
        before.noteRead(Path.of("part.obj"), inches);
        before.noteExported(Path.of("part.ply"), Convention.AS_IS);
        Path saved = save(
                "a.sightline", before.notedIn(List.of(new ModelNode(Attributes.group("Part", Transform.IDENTITY)))));
        Origins after = new Origins();
        after.recall(first(saved));
        assertEquals(inches, after.conventionFor(Format.STL));
        assertEquals(Convention.AS_IS, after.conventionFor(Format.PLY));
        try (ZipFile zip = new ZipFile(saved.toFile())) {
            assertEquals(
                    1,
                    new ObjectMapper()
                            .readTree(zip.getInputStream(zip.getEntry("scene.json")))
                            .get("version")
                            .asInt());
        }
    }
}
