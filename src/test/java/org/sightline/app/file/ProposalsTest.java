package org.sightline.app.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.app.exchange.Origins;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.io.InFolder;
import org.sightline.scene.LengthUnit;

class ProposalsTest extends InFolder {
    private static final Convention INCHES = new Convention(LengthUnit.INCHES, true);

    @ParameterizedTest
    @CsvSource({
        "STL, 20, MILLIMETRES, true",
        "STL, 0.02, METRES, true",
        "OBJ, 1.8, METRES, false",
        "OBJ, 180, CENTIMETRES, false",
        "PLY, 1800, MILLIMETRES, false"
    })
    void theGuessGoesByFormatAndSize(Format format, double side, LengthUnit unit, boolean zUp) {
        assertEquals(new Convention(unit, zUp), new ImportGuess(format, new Settings(folder)).forSide(side));
    }

    @Test
    void anAnswerIsOfferedAgainOnlyForItsFormatAndALikeSize() {
        Settings settings = new Settings(folder);
        new ImportGuess(Format.STL, settings).remember(INCHES, 4);
        assertEquals(INCHES, new ImportGuess(Format.STL, settings).forSide(6));
        assertEquals(Convention.PRINTING, new ImportGuess(Format.STL, settings).forSide(120));
        assertEquals(Convention.AS_IS, new ImportGuess(Format.OBJ, settings).forSide(4));
    }

    @Test
    void anExportOffersWhatTheModelCameInWith() {
        Origins origins = new Origins();
        origins.noteRead(folder.resolve("a.glb"), null);
        assertEquals(Convention.PRINTING, origins.conventionFor(Format.STL));
        assertEquals(Convention.AS_IS, origins.conventionFor(Format.OBJ));
        origins.noteRead(folder.resolve("b.ply"), INCHES);
        origins.noteRead(folder.resolve("c.obj"), Convention.AS_IS);
        assertEquals(INCHES, origins.conventionFor(Format.STL));
        assertEquals(Convention.AS_IS, origins.conventionFor(Format.OBJ));
    }

    @Test
    void theProposedNameReplacesNothingButAnEarlierExport() throws IOException {
        Origins origins = new Origins();
        origins.noteRead(put("cube.STL", "original"), null);
        put("cube-edited.stl", "older work");
        assertEquals("cube.obj", origins.exportName("cube", ".obj"));
        assertEquals("cube-edited-2.stl", origins.exportName("cube", ".stl"));
        origins.noteExported(put("cube-edited-2.stl", "ours"), null);
        assertEquals("cube-edited-2.stl", origins.exportName("cube", ".stl"));
    }
}
