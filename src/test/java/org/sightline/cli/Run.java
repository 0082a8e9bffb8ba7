package org.sightline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sightline.testing.Cases;

/** One call of the command line, in this JVM. */
public record Run(int exit, String out, String err) {
    public static Run of(List<String> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exit = Main.run(args.toArray(String[]::new), out, new PrintWriter(err, true));
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString());
    }

    public static Run of(String... args) {
        return of(List.of(args));
    }

    List<JsonNode> lines() throws IOException {
        assertEquals(0, exit, err);
        return Cases.parse(out);
    }
}
