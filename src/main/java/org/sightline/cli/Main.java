package org.sightline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sightline.app.App;
import org.sightline.app.Launch;
import org.sightline.io.ModelFileException;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.Region;
import org.sightline.view.toolkit.UnsafeWarning;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command. Exit 0 is success, 1 a bad file or a machine that cannot do the job, and 2 a bad call. */
public final class Main {
    private static final Map<String, Function<OutputStream, Object>> COMMANDS = new TreeMap<>(Map.ofEntries(
            Map.entry("info", InfoCommand::new),
            Map.entry("pick", PickCommand::new),
            Map.entry("select", SelectCommand::new),
            Map.entry("check", CheckCommand::new),
            Map.entry("render", out -> new RenderCommand()),
            Map.entry("convert", out -> new ConvertCommand()),
            Map.entry("repair", out -> new RepairCommand()),
            Map.entry("boolean", out -> new BooleanCommand()),
            Map.entry("cut", out -> new CutCommand()),
            Map.entry("simplify", out -> new SimplifyCommand())));

    private Main() {}

    public static void main(String[] args) {
        UnsafeWarning.silence();
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        System.exit(run(args, new FileOutputStream(FileDescriptor.out), err));
    }

    static int run(String[] args, OutputStream out, PrintWriter err) {
        LibraryOption.useDefaults();
        try {
            Optional<List<Path>> files = onlyFiles(args);
            return files.isPresent()
                    ? edit(files.get(), err)
                    : parser(args, out, err).execute(args);
        } catch (OutOfMemoryError error) {
            err.println("Sightline ran out of memory. Give Java more, as in: java -Xmx8g -jar sightline.jar");
            return 1;
        }
    }

    /** The usual start has nothing to parse, and setting the parser up would take a tenth of its time. */
    private static Optional<List<Path>> onlyFiles(String[] args) {
        if (Stream.of(args).anyMatch(word -> word.startsWith("-") || COMMANDS.containsKey(word))) {
            return Optional.empty();
        }
        try {
            return Optional.of(Stream.of(args).map(Path::of).toList());
        } catch (InvalidPathException forTheParserToExplain) {
            return Optional.empty();
        }
    }

    private static int edit(List<Path> files, PrintWriter err) {
        try {
            App.run(new Launch(files, Optional.empty(), (editor, rig) -> {}));
            return 0;
        } catch (IOException noDisplay) {
            err.println(noDisplay.getMessage());
            return 1;
        }
    }

    private static CommandLine parser(String[] args, OutputStream out, PrintWriter err) {
        CommandLine line = new CommandLine(new EditCommand()).addMixin("library", new LibraryOption());
        // Describing a command takes time, so only the one named is described.
        boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                line.addSubcommand(name, command.apply(out));
            }
        });
        return line.setExpandAtFiles(false)
                .registerConverter(Double.class, Numbers::one)
                .registerConverter(Vec2.class, Numbers::pixel)
                .registerConverter(Vec3.class, Numbers::point)
                .registerConverter(Region.class, Numbers::region)
                .setOut(new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true))
                .setErr(err)
                .setParameterExceptionHandler((problem, unused) -> badCall(problem, err))
                .setExecutionExceptionHandler((problem, command, unused) -> {
                    if (!(problem instanceof ModelFileException || problem instanceof IOException)) {
                        throw problem;
                    }
                    err.println(problem.getMessage());
                    return 1;
                });
    }

    private static int badCall(ParameterException problem, PrintWriter err) {
        err.println(problem.getMessage());
        err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return 2;
    }
}
