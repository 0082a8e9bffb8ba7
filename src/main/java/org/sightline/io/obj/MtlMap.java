package org.sightline.io.obj;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sightline.io.geometry.UvTransform;

/**
 * What follows the keyword of a texture statement: options, and then a file's name.
 *
 * @param channel what {@code -imfchan} names, in lower case; empty without it
 */
record MtlMap(String image, UvTransform transform, boolean clamped, String channel) {
    private static final String NUMBER = "[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern OPTION = Pattern.compile(
            "-(?:(o|s|t|mm)((?:\\s+" + NUMBER
                    + "){1,3})|(blendu|blendv|bm|boost|cc|clamp|colorspace|imfchan|texres|type)\\s+(\\S+))\\s+",
            Pattern.CASE_INSENSITIVE);
    /** A name that ends as images do, and then words that are not part of it. */
    private static final Pattern REMARK =
            Pattern.compile("(?i)(\\.(?:png|jpe?g|tga|bmp|gif|tiff?|webp)\"?)\\s+(?:(?:#|//|;).*|[^./\\\\]*)$");

    static MtlMap parse(String arguments) {
        double[] offset = {0, 0};
        double[] scale = {1, 1};
        boolean clamped = false;
        String channel = "";
        Matcher option = OPTION.matcher(arguments);
        while (option.lookingAt()) {
            boolean isOffset = "o".equalsIgnoreCase(option.group(1));
            if (isOffset || "s".equalsIgnoreCase(option.group(1))) {
                String[] numbers = option.group(2).trim().replace(',', '.').split("\\s+", -1);
                double[] target = isOffset ? offset : scale;
                for (int i = 0; i < Math.min(target.length, numbers.length); i++) {
                    target[i] = Double.parseDouble(numbers[i]);
                }
            } else if ("clamp".equalsIgnoreCase(option.group(3))) {
                clamped = option.group(4).matches("(?i)on|true|1");
            } else if ("imfchan".equalsIgnoreCase(option.group(3))) {
                channel = option.group(4).toLowerCase(Locale.ROOT);
            }
            option.region(option.end(), arguments.length());
        }
        String image = REMARK.matcher(arguments.substring(option.regionStart())).replaceFirst("$1");
        return new MtlMap(
                MtlMaterial.unquoted(image),
                UvTransform.fromBottomLeft(offset[0], offset[1], scale[0], scale[1]),
                clamped,
                channel);
    }
}
