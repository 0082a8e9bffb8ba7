package org.sightline.io.ldraw;

import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.BrickColor;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.scene.Rgba;

/** The colours that are defined at some place in a file. It never changes: a definition gives a new one. */
final class Palette {
    /** What stands in for a colour or a part that is not there. */
    static final Rgba PLACEHOLDER = Rgba.rgb(0xFF00FF);

    private static final Pattern NUMBER = Pattern.compile("(?i)(0x|#)([0-9a-f]{1,8})|[0-9]{1,9}");
    private static final int FIRST_DIRECT = 0x2000000;

    /** So that a model which holds its own parts looks right without a library. */
    private static final String BASIC_COLORS =
            "Black 202428,Blue 1858B0,Green 108038,Dark_Turquoise 089098,Red C01810,Dark_Pink D04898,Brown 583828,"
                    + "Light_Grey 98A098,Dark_Grey 606058,Light_Blue A0D0E0,Bright_Green 50A848,Light_Turquoise 30A8B0,"
                    + "Salmon F07060,Pink F8A0B8,Yellow F8C818,White F4F4F4,Main_Colour A0A0A0";

    private final Map<String, BrickColor> colors;

    private Palette(Map<String, BrickColor> colors) {
        this.colors = colors;
    }

    /** The colours of a library's LDConfig.ldr, given as its text. */
    static Palette of(String configuration) {
        Map<String, BrickColor> colors = new LinkedHashMap<>();
        for (String basic : BASIC_COLORS.split(",", -1)) {
            String code = String.valueOf(colors.size());
            String[] words = basic.split(" ", -1);
            colors.put(
                    code,
                    BrickColor.plain(code, words[0].replace('_', ' '), Rgba.rgb(HexFormat.fromHexDigits(words[1]))));
        }
        Palette palette = new Palette(colors);
        configuration
                .lines()
                .forEach(line -> palette.parse(line, false).ifPresent(color -> colors.put(color.code(), color)));
        return palette;
    }

    /** The one spelling of a colour's code. */
    static String codeOf(String word) {
        Matcher number = NUMBER.matcher(word);
        if (!number.matches()) {
            return word;
        }
        long value = number.group(2) == null ? Long.parseLong(word) : Long.parseLong(number.group(2), 16);
        value += word.length() == 7 && word.startsWith("#") ? FIRST_DIRECT : 0;
        return value < FIRST_DIRECT
                ? String.valueOf(value)
                : "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT);
    }

    /** Those that a part can be given. */
    List<BrickColor> choices() {
        return colors.values().stream()
                .filter(color ->
                        !color.code().equals(BrickColor.MAIN) && !color.code().equals(BrickColor.EDGE))
                .toList();
    }

    /** The colour of a main model. */
    BrickColor main() {
        return Objects.requireNonNull(colors.get(BrickColor.MAIN));
    }

    /** What a code means within something of the colour {@code current}. */
    BrickColor resolve(String code, BrickColor current, Job job) {
        if (code.equals(BrickColor.MAIN)) {
            return current;
        }
        BrickColor known = code.equals(BrickColor.EDGE) ? current.ofEdges() : colors.get(code);
        if (known != null) {
            return known;
        }
        if (code.matches("0x[23][0-9A-F]{6}")) {
            return BrickColor.direct(Rgba.rgb(HexFormat.fromHexDigits(code.substring(3)))
                    .withOpacity(code.charAt(2) == '2' ? 1 : 128 / 255.0));
        }
        job.warn(
                colors.values().stream().allMatch(color -> color.definition().isEmpty())
                        ? "colours that only the library defines are shown in magenta"
                        : "the colour " + FormatException.quote(code) + " is not defined, and is shown in magenta");
        return BrickColor.plain(code, "Unknown colour " + code, PLACEHOLDER);
    }

    /** With the colour that a model's !COLOUR line defines. */
    Palette with(String line, Job job) {
        Optional<BrickColor> color = parse(line, true);
        if (color.isEmpty()) {
            job.warn("a colour's definition cannot be understood: " + FormatException.quote(line.strip()));
            return this;
        }
        Map<String, BrickColor> more = new HashMap<>(colors);
        more.put(color.get().code(), color.get());
        return new Palette(more);
    }

    /** Empty unless the line is a sound !COLOUR line. */
    Optional<BrickColor> parse(String line, boolean local) {
        List<String> words = Collections.list(new StringTokenizer(line)).stream()
                .map(String::valueOf)
                .toList();
        if (words.size() < 3 || !words.get(1).equalsIgnoreCase("!COLOUR")) {
            return Optional.empty();
        }
        // Each word with the one after it. A MATERIAL repeats some tags for its speckles, so the first counts.
        Map<String, String> tags = new HashMap<>();
        for (int i = 3; i < words.size() && !tags.containsKey("MATERIAL"); i++) {
            tags.putIfAbsent(words.get(i).toUpperCase(Locale.ROOT), i + 1 < words.size() ? words.get(i + 1) : "");
        }
        Rgba value = valueOf(tags.getOrDefault("VALUE", ""));
        String alpha = tags.getOrDefault("ALPHA", "255");
        if (value == null || !tags.containsKey("CODE") || !alpha.matches("[0-9]{1,3}")) {
            return Optional.empty();
        }
        BrickColor plain = BrickColor.plain(
                codeOf(tags.get("CODE")),
                words.get(2).replace('_', ' '),
                value.withOpacity(Math.min(255, Integer.parseInt(alpha)) / 255.0));
        Rgba edge = Objects.requireNonNullElse(valueOf(tags.getOrDefault("EDGE", "")), plain.edge());
        double metalness = tags.containsKey("CHROME") || tags.containsKey("METAL")
                ? 0.6
                : tags.containsKey("PEARLESCENT") ? 0.3 : 0;
        return Optional.of(new BrickColor(
                plain.code(), plain.name(), plain.value(), edge, metalness, String.join(" ", words), local));
    }

    /** Of #RRGGBB, 0xRRGGBB or another colour's code. */
    private @Nullable Rgba valueOf(String word) {
        Matcher number = NUMBER.matcher(word);
        if (number.matches() && number.group(2) != null) {
            return Rgba.rgb(HexFormat.fromHexDigits(number.group(2)));
        }
        BrickColor other = colors.get(word);
        return other == null ? null : other.value().withOpacity(1);
    }
}
