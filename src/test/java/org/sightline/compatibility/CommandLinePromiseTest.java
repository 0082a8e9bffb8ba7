package org.sightline.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.cli.Run;
import org.sightline.testing.Cases;

/** The commands, flags, defaults, exit codes and JSON fields that releases have offered. */
class CommandLinePromiseTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern FLAG = Pattern.compile("(?m)(?<=^ {2}|^ {6}|^  -\\w, )--?[a-z][a-z-]*=?");

    @TempDir
    Path folder;

    /** A line for each command, and for each of its flags; one that takes a value ends in "=". */
    static List<String> commandsAndFlags() {
        String help = Run.of("--help").out();
        List<String> lines = new ArrayList<>(flagsIn(help, "sightline"));
        COMMAND.matcher(help.substring(help.indexOf("Commands:")))
                .results()
                .map(match -> match.group(1))
                .forEach(command -> {
                    lines.add(command);
                    lines.addAll(flagsIn(Run.of(command, "--help").out(), command));
                });
        return lines;
    }

    private static List<String> flagsIn(String help, String command) {
        return FLAG.matcher(help)
                .results()
                .map(MatchResult::group)
                .map(flag -> command + " " + flag)
                .toList();
    }

    @Test
    void everyPublishedCommandAndFlagIsAsItWas() throws IOException {
        Promised.assertKept(Promised.lines("flags.txt"), commandsAndFlags(), "flags.txt");
    }

    static List<JsonNode> recordedCalls() throws IOException {
        return Cases.parse(String.join("\n", Promised.lines("calls.jsonl")));
    }

    /** The calls were recorded from the release. Those that leave out a flag hold its default. */
    @ParameterizedTest
    @MethodSource("recordedCalls")
    void aRecordedCallAnswersAsItDid(JsonNode recorded) throws IOException {
        String call = recorded.get("call").asText();
        Run run = Run.of(Stream.of(call.split(" "))
                .map(word -> word.replace("$IN", Promised.FOLDER.toString()).replace("$OUT", folder.toString()))
                .toList());
        assertEquals(recorded.get("exit").asInt(), run.exit(), call + ": " + run.err());
        assertEquals(
                List.of(),
                differences("", recorded.get("lines"), new ObjectMapper().valueToTree(Cases.parse(run.out()))),
                call);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'object':'a','point':[1,2]}",
                "{'name':'a','point':[1,2],'hit':null}",
                "{'object':'b','point':[1,2],'hit':null}",
                "{'object':'a','point':[1,2.001],'hit':null}",
                "{'object':'a','point':[1,2,3],'hit':null}",
                "{'object':'a','point':[1,'2'],'hit':null}",
                "{'object':'a','point':[1,2.0],'hit':null}"
            })
    void theGuardCatchesARemovedOrChangedFieldButNotAnAddedOne(String later) throws IOException {
        JsonNode released = json("{'object':'a','point':[1,2],'hit':null}");
        assertNotEquals(List.of(), differences("", released, json(later)));
        assertEquals(List.of(), differences("", released, json("{'more':1,'object':'a','point':[1,2],'hit':null}")));
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text.replace('\'', '"'));
    }

    /** Later releases may add fields, and round the last digits of a fraction otherwise. */
    private static List<String> differences(String path, JsonNode was, JsonNode is) {
        if (was.isObject() && is.isObject()) {
            return was.propertyStream()
                    .flatMap(field ->
                            differences(path + "/" + field.getKey(), field.getValue(), is.path(field.getKey()))
                                    .stream())
                    .toList();
        }
        if (was.isArray() && is.isArray() && was.size() == is.size()) {
            return IntStream.range(0, was.size())
                    .boxed()
                    .flatMap(i -> differences(path + "/" + i, was.get(i), is.get(i)).stream())
                    .toList();
        }
        boolean same =
                (was.isDouble() && is.isDouble()) ? Math.abs(was.asDouble() - is.asDouble()) < 1e-9 : was.equals(is);
        return same ? List.of() : List.of(path + " was " + was + " and is " + (is.isMissingNode() ? "missing" : is));
    }
}
