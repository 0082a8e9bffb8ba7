package org.sightline.io.ldraw;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.FileNames;

/** The parts of a library, to search and to browse. */
public final class PartCatalog {
    /** {@code words} is all that a search looks at. */
    public record Entry(String name, String description, String category, String words) {}

    /** A header's category and keywords come before its history. */
    private static final int HEADER_BYTES = 1500;

    private static final Pattern TIMES = Pattern.compile("(?<=\\d) ?[x×] ?(?=\\d)");
    private static final Pattern GAPS = Pattern.compile("[\\s,()\"]+");
    private static final Pattern SIZE = Pattern.compile("[\\d.]+(x[\\d.]+)+");

    private static final Pattern ORDINARY = Pattern.compile("(Brick|Plate) \\d+ x \\d+");

    private final List<Entry> entries;

    private PartCatalog(List<Entry> entries) {
        this.entries = entries;
    }

    /** Reads every part's header. Those marked as pieces of others, as renumbered or as aliases are left out. */
    public static PartCatalog of(PartLibrary library) throws IOException {
        // By the first line as it stands, since the library pads its numbers to sort.
        Map<String, Entry> sorted = new TreeMap<>();
        for (String path : library.parts()) {
            String name = FileNames.lastPartOf(path);
            List<String> header = Encodings.decode(ByteBuffer.wrap(library.start(path, HEADER_BYTES)))
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            String first = header.isEmpty() ? "" : header.get(0);
            String description = LDrawFile.titleIn(first).orElse(name);
            if ("~=_".indexOf(description.charAt(0)) < 0) {
                String category = metas(header, "0 !CATEGORY ")
                        .findFirst()
                        .orElse(description.split(" ", 2)[0]);
                String keywords = metas(header, "0 !KEYWORDS ").collect(Collectors.joining(" "));
                sorted.put(
                        first + "\0" + name,
                        new Entry(
                                name,
                                description,
                                category,
                                wordsOf(String.join(" ", description, name, category, keywords))));
            }
        }
        return new PartCatalog(List.copyOf(sorted.values()));
    }

    private static Stream<String> metas(List<String> header, String start) {
        return header.stream()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()).strip());
    }

    /** In lower case, each between spaces, and with a size such as 2 x 4 as one word. */
    private static String wordsOf(String text) {
        return TIMES.matcher(
                        GAPS.matcher(" " + text.toLowerCase(Locale.ROOT) + " ").replaceAll(" "))
                .replaceAll("x");
    }

    public List<String> categories() {
        return entries.stream()
                .map(Entry::category)
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /**
     * The parts that have a word beginning with each word of a query, the plainest first.
     *
     * @param category null for all
     */
    public List<Entry> search(String query, @Nullable String category) {
        List<String> wanted = Stream.of(wordsOf(query).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> " " + word)
                .toList();
        Stream<Entry> found = entries.stream().filter(entry -> category == null || entry.category.equals(category));
        for (String word : wanted) {
            // 1x1 is not the beginning of 1x16.
            found = SIZE.matcher(word.strip()).matches()
                    ? found.filter(entry -> entry.words.contains(word + " ") || entry.words.contains(word + "x"))
                    : found.filter(entry -> entry.words.contains(word));
        }
        if (wanted.isEmpty()) {
            return found.sorted(Comparator.comparing(
                            entry -> !ORDINARY.matcher(entry.description).matches()))
                    .toList();
        }
        String number = query.strip() + ".dat";
        return found.sorted(Comparator.<Entry, Boolean>comparing(entry -> !entry.name.equalsIgnoreCase(number))
                        .thenComparing(entry -> !entry.words.startsWith(wanted.get(0)))
                        .thenComparing(entry -> entry.description.length()))
                .toList();
    }
}
