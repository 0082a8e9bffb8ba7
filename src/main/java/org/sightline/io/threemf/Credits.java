package org.sightline.io.threemf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sightline.io.geometry.FlatNode;
import org.sightline.scene.SourceData;
import org.sightline.scene.SourceKeys;

/**
 * The metadata that says whose a model is. It is kept where a glTF has the like, in the copyright and the extras of
 * its asset, so that it passes between the two formats.
 */
final class Credits {
    private static final String COPYRIGHT = "Copyright";
    static final List<String> NAMES = List.of("Title", "Designer", "Description", COPYRIGHT, "LicenseTerms");

    private Credits() {}

    /** The source data for each object of a model with some metadata. */
    static SourceData toSource(Map<String, String> metadata) {
        SourceData extras = new SourceData(metadata).with(COPYRIGHT, null);
        return SourceKeys.ofAsset(SourceData.NONE
                .with("copyright", metadata.get(COPYRIGHT))
                .with(SourceKeys.EXTRAS, extras.isEmpty() ? null : extras));
    }

    /** What the objects' files said, a line for each. */
    static Map<String, String> of(List<FlatNode> nodes) {
        List<SourceData> assets = nodes.stream()
                .map(node -> node.attributes().source().child(SourceKeys.FILE).child("asset"))
                .distinct()
                .toList();
        Map<String, String> metadata = new LinkedHashMap<>();
        for (String name : NAMES) {
            assets.stream()
                    .map(asset -> name.equals(COPYRIGHT)
                            ? asset.text("copyright", "")
                            : asset.child(SourceKeys.EXTRAS).text(name, ""))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .forEach(text -> metadata.merge(name, text, (before, next) -> before + "\n" + next));
        }
        return metadata;
    }
}
