package org.sightline.app.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.VBox;
import org.sightline.app.ui.Controls;
import org.sightline.app.ui.Sheets;
import org.sightline.event.Watched;
import org.sightline.io.ImportOptions;
import org.sightline.io.ModelFiles;

/** The up axis and the unit for files that do not state their own. The last choice is remembered. */
public final class ImportChoice {
    private enum Unit {
        METRES(1),
        CENTIMETRES(0.01),
        MILLIMETRES(0.001),
        INCHES(0.0254),
        FEET(0.3048);

        private final double metres;

        Unit(double metres) {
            this.metres = metres;
        }

        @Override
        public String toString() {
            return this == METRES
                    ? "Metres, or as it is"
                    : name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** Whether the question is put, rather than the last answer used. */
    public final Watched<Boolean> asks;

    private final Sheets sheets;
    private final Watched<Boolean> zUp;
    private final Watched<Unit> unit;

    public ImportChoice(Sheets sheets, Settings settings) {
        this.sheets = sheets;
        asks = settings.keepFlag("import.asks", new Watched<>(true));
        zUp = settings.keepFlag("import.zUp", new Watched<>(false));
        unit = settings.keepChoice("import.unit", new Watched<>(Unit.METRES), List.of(Unit.values()));
    }

    /** Calls back with the options for some files, unless the user cancels. */
    void choose(List<Path> files, Consumer<ImportOptions> then) {
        Optional<Path> open = files.stream().filter(ModelFiles::lacksUnits).findFirst();
        if (open.isEmpty() || !asks.get()) {
            then.accept(options());
            return;
        }
        ChoiceBox<String> axis =
                new ChoiceBox<>(FXCollections.observableArrayList("Y, as it is", "Z, as in CAD and 3D printing"));
        axis.getSelectionModel().select(zUp.get() ? 1 : 0);
        ChoiceBox<Unit> units = new ChoiceBox<>(FXCollections.observableArrayList(Unit.values()));
        units.setValue(unit.get());
        CheckBox always = new CheckBox("Always use these, without asking");
        VBox form = Controls.styled(
                new VBox(
                        Controls.paragraph("This format does not say which way is up or what its unit is.", "muted"),
                        Controls.formRow("Up axis", axis),
                        Controls.formRow("Unit", units),
                        always),
                "form");
        sheets.ask(
                "Read " + open.get().getFileName(),
                form,
                new Sheets.Answer("Read", () -> {
                    zUp.set(axis.getSelectionModel().getSelectedIndex() == 1);
                    unit.set(units.getValue());
                    asks.set(!always.isSelected());
                    then.accept(options());
                }),
                Sheets.Answer.dismiss("Cancel"));
    }

    private ImportOptions options() {
        return new ImportOptions(zUp.get(), unit.get().metres);
    }
}
