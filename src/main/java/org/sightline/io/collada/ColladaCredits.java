package org.sightline.io.collada;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.Encodings;
import org.sightline.io.common.Job;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** What a COLLADA file's asset elements say of its makers. Assimp would tell only the first of each kind. */
public final class ColladaCredits {
    private static final Pattern START = Pattern.compile("<asset(\\s[^<>]*)?(?<!/)>");
    private static final String END = "</asset>";

    private ColladaCredits() {}

    /** The source data for each of the file's objects. Credits take 3MF's names, so that they can go into one. */
    public static SourceData of(ByteBuffer file, Job job) throws IOException {
        Element assets;
        try {
            assets = ColladaRewrite.parse("<all>" + assetsIn(Encodings.decode(file.slice())) + "</all>");
        } catch (SAXException e) {
            job.leftOut("credits in malformed XML");
            return SourceData.NONE;
        }
        if (Stream.of("subject", "keywords", "revision", "author_email", "author_website")
                .anyMatch(tag -> lines(assets, tag) != null)) {
            job.leftOut("subjects, keywords, revisions and authors' addresses");
        }
        SourceData extras = SourceData.NONE
                .with("Title", lines(assets, "title"))
                .with("Designer", lines(assets, "author"))
                .with("Description", lines(assets, "comments"));
        return SourceKeys.ofAsset(SourceData.NONE
                .with("copyright", lines(assets, "copyright"))
                .with(SourceKeys.EXTRAS, extras.isEmpty() ? null : extras));
    }

    /** Cut out, so that the bulk of the file need not be parsed. */
    private static String assetsIn(String text) {
        StringBuilder assets = new StringBuilder();
        Matcher start = START.matcher(text);
        int end = 0;
        while (start.find(end) && (end = text.indexOf(END, start.end())) >= 0) {
            assets.append(text, start.start(), end).append(END);
        }
        return assets.toString();
    }

    private static @Nullable String lines(Element assets, String tag) {
        String lines = Dom.below(assets, tag).stream()
                .map(element -> element.getTextContent().strip())
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n"));
        return lines.isEmpty() ? null : lines;
    }
}
