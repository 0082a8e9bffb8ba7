package org.sightline.brick;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.sightline.scene.SceneObject;

/** How many there are of each part in each colour. */
public record PartsList(List<Row> rows) {
    /** {@code part} is the name of its file. */
    public record Row(String part, String description, BrickColor color, int count) {}

    /** Text that a spreadsheet would take for a formula, a number or a date. */
    private static final Pattern NOT_TAKEN_FOR_TEXT =
            Pattern.compile("(?s)\\s*[=+\\-@].*|[\\t\\r].*|\\s*\\d[\\d\\s.,/:%eE+-]*");

    /** Hidden objects count too. What is no part, or no longer has its shape, does not. */
    public static PartsList of(List<SceneObject> objects) {
        Map<List<Object>, Row> rows = new HashMap<>();
        for (SceneObject object : objects) {
            Part.of(object.attributes()).ifPresent(part -> {
                BrickColor color = BrickColor.of(object.attributes().material(0));
                String name =
                        part.name().replace('\\', '/').toLowerCase(Locale.ROOT).replaceFirst("^parts/", "");
                rows.merge(
                        List.of(name, color.code(), color.value()),
                        new Row(name, part.description(), color, 1),
                        (row, one) -> new Row(row.part, row.description, row.color, row.count + 1));
            });
        }
        return new PartsList(rows.values().stream()
                .sorted(Comparator.comparing(Row::description)
                        .thenComparing(Row::part)
                        .thenComparing(row -> row.color.name()))
                .toList());
    }

    public int total() {
        return rows.stream().mapToInt(Row::count).sum();
    }

    /** As RFC 4180 has it, after the byte-order mark by which Excel knows UTF-8. */
    public String toCsv() {
        StringBuilder csv = new StringBuilder("\uFEFFPart,Description,Colour code,Colour,Count\r\n");
        for (Row row : rows) {
            String code = row.color.code();
            csv.append(String.join(
                            ",",
                            text(row.part),
                            text(row.description),
                            code.matches("\\d+") ? code : text(code),
                            text(row.color.name()),
                            String.valueOf(row.count)))
                    .append("\r\n");
        }
        return csv.toString();
    }

    private static String text(String value) {
        return '"' + (NOT_TAKEN_FOR_TEXT.matcher(value).matches() ? "'" : "") + value.replace("\"", "\"\"") + '"';
    }
}
