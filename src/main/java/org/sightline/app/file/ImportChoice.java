package org.sightline.app.file;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import org.sightline.app.exchange.ConventionForm;
import org.sightline.app.ui.Sheets;
import org.sightline.event.Watched;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.math.Vec3;

/** Asks for the up axis and the unit of files that do not state their own. Each format has its own answer. */
public final class ImportChoice {
    /** Whether the question is put, rather than the format's last answer used. */
    public final Watched<Boolean> asks;

    private final Sheets sheets;
    private final Settings settings;
    private final Map<Format, ImportGuess> guesses = new EnumMap<>(Format.class);

    public ImportChoice(Sheets sheets, Settings settings) {
        this.sheets = sheets;
        this.settings = settings;
        ImportGuess.migrate(settings);
        asks = settings.keepFlag("import.asks", new Watched<>(true));
    }

    /**
     * Calls back with the convention for files of one format, unless the user cancels.
     *
     * @param size their extent in their own numbers
     * @param tell hears of a guess that the user had no say in
     */
    void choose(Format format, String names, Vec3 size, Consumer<String> tell, Consumer<Convention> then) {
        ImportGuess guess = guesses.computeIfAbsent(format, same -> new ImportGuess(same, settings));
        double side = Math.max(size.x(), Math.max(size.y(), size.z()));
        Convention offered = guess.forSide(side);
        if (asks.get()) {
            ConventionForm form =
                    new ConventionForm(offered, chosen -> chosen.zUp() ? new Vec3(size.x(), size.z(), size.y()) : size);
            CheckBox always = new CheckBox("Always use each format’s last answer, without asking");
            form.getChildren().add(always);
            Runnable accept = () -> {
                guess.remember(form.value(), side);
                asks.set(!always.isSelected());
                then.accept(form.value());
            };
            sheets.ask("Read " + names, form, new Sheets.Answer("Read", accept), Sheets.Answer.dismiss("Cancel"));
        } else if (guess.wasAnswered()) {
            then.accept(guess.lastAnswer());
        } else {
            tell.accept("Took " + names + " to be in " + offered.unit().label().toLowerCase(Locale.ROOT) + " with "
                    + (offered.zUp() ? "Z" : "Y") + " up. File ▸ Ask for up axis and unit lets you choose.");
            then.accept(offered);
        }
    }
}
