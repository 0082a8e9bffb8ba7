package org.sightline.app.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.app.ui.Sheets;
import org.sightline.io.Convention;
import org.sightline.io.Format;
import org.sightline.io.ImportOptions;
import org.sightline.io.LoadedModel;
import org.sightline.io.ModelFileException;
import org.sightline.io.ModelFiles;
import org.sightline.io.Progress;
import org.sightline.math.Vec3;
import org.sightline.scene.LengthUnit;
import org.sightline.view.scene.ScenePreparation;

/**
 * Reads some files for the scene. They are read before the user is asked for their unit, since the guess needs their
 * size. One that fails is reported, and does not stop the others.
 */
final class ReadBatch {
    private final FileContext context;
    private final ImportChoice choice;
    private final Function<List<ReadModel>, Runnable> next;
    private final List<ReadModel> models = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final List<String> guesses = new ArrayList<>();
    /** For each format still to be asked about, the size of its largest model: parts of one job share a unit. */
    private final Map<Format, Vec3> questions = new EnumMap<>(Format.class);

    private final Map<Format, Convention> answers = new EnumMap<>(Format.class);

    /** {@code next} gets at least one model. It runs off the UI thread, and returns what is to run on it. */
    ReadBatch(FileContext context, ImportChoice choice, Function<List<ReadModel>, Runnable> next) {
        this.context = context;
        this.choice = choice;
        this.next = next;
    }

    /** @param given what to use instead of asking */
    void read(List<Path> files, @Nullable ImportOptions given) {
        String title = "Reading " + (files.size() == 1 ? files.get(0).getFileName() : files.size() + " files");
        context.work()
                .<Runnable>run(
                        title,
                        progress -> {
                            // The last part of the bar is the building of the indexes.
                            readAll(files, given, fraction -> progress.report(0.7 * fraction));
                            return questions.isEmpty()
                                    ? prepare(fraction -> progress.report(0.7 + 0.3 * fraction))
                                    : () -> ask(title);
                        },
                        Runnable::run);
    }

    private void readAll(List<Path> files, @Nullable ImportOptions given, Progress progress) {
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            int done = i;
            try {
                LoadedModel loaded = context.reader()
                        .readToEdit(
                                file,
                                given == null ? ImportOptions.AS_IS : given,
                                fraction -> progress.report((done + fraction) / files.size()));
                Convention chosen = null;
                if (ModelFiles.lacksUnits(file) && given != null) {
                    chosen = new Convention(LengthUnit.nearest(given.metresPerUnit()), given.zUp());
                } else if (ModelFiles.lacksUnits(file)) {
                    questions.merge(
                            Format.of(file).orElseThrow(),
                            ModelFiles.sizeOf(loaded, file),
                            (a, b) -> a.length() >= b.length() ? a : b);
                }
                models.add(new ReadModel(file, loaded, chosen));
            } catch (ModelFileException failure) {
                failures.add(String.valueOf(failure.getMessage()));
            }
        }
    }

    private void ask(String title) {
        if (questions.isEmpty()) {
            context.work().run(title, this::prepare, Runnable::run);
            return;
        }
        Format format = questions.keySet().iterator().next();
        List<ReadModel> alike =
                models.stream().filter(model -> model.format() == format).toList();
        String names = alike.size() == 1 ? alike.get(0).name() : alike.size() + " " + format.label() + " files";
        choice.choose(format, names, Objects.requireNonNull(questions.remove(format)), guesses::add, answer -> {
            answers.put(format, answer);
            ask(title);
        });
    }

    private Runnable prepare(Progress progress) {
        List<ReadModel> ready = new ArrayList<>();
        // Taken off the list, so that a model's unconverted meshes are not held while it is indexed.
        for (int total = models.size(); !models.isEmpty(); ) {
            try {
                ReadModel model = converted(models.remove(0));
                ScenePreparation.prepare(model.loaded().roots());
                ready.add(model);
            } catch (ModelFileException failure) {
                failures.add(String.valueOf(failure.getMessage()));
            }
            progress.report(1 - (double) models.size() / total);
        }
        Runnable show = ready.isEmpty() ? () -> {} : next.apply(ready);
        return () -> {
            show.run();
            context.warn(
                    Stream.concat(guesses.stream(), ready.stream().flatMap(model -> model.loaded().warnings().stream()))
                            .toList());
            if (!failures.isEmpty()) {
                context.sheets()
                        .ask(
                                failures.size() == 1
                                        ? "There is a problem with the file"
                                        : "There is a problem with " + failures.size() + " files",
                                FileContext.firstLinesOf(failures) + (ready.isEmpty() ? "" : "\n\nThe rest came in."),
                                Sheets.Answer.dismiss("OK"));
            }
        };
    }

    private ReadModel converted(ReadModel model) throws ModelFileException {
        Convention answer = answers.get(model.format());
        return answer == null
                ? model
                : new ReadModel(
                        model.file(),
                        ModelFiles.toEdit(model.loaded(), answer.toImportOptions(), model.file()),
                        answer);
    }
}
