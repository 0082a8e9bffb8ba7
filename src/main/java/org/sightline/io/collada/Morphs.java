package org.sightline.io.collada;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.w3c.dom.Element;

/**
 * Replaces each morph controller by the geometry that its weights give. Assimp reads a weight of 0 as 1, and refuses a
 * skin over a morph and a target with several materials.
 */
final class Morphs {
    private final Dom dom;

    private Morphs(Dom dom) {
        this.dom = dom;
    }

    static void apply(Dom dom, Job job) {
        Set<String> used = new HashSet<>();
        dom.all("instance_controller").forEach(instance -> used.add(instance.getAttribute("url")));
        dom.all("skin").forEach(skin -> used.add(skin.getAttribute("source")));
        for (Element morph : dom.all("morph")) {
            Element controller = (Element) morph.getParentNode();
            String id = controller.getAttribute("id");
            try {
                Element geometry = need(dom.find(morph.getAttribute("source")), "base geometry");
                // Blender never refers to its morphs, and means them to hold wherever the base is used.
                if (used.contains("#" + id)) {
                    geometry = dom.duplicate(geometry);
                    dom.setId(geometry, id);
                }
                new Morphs(dom).blend(morph, geometry);
                job.warn("meshes keep the shape of their default weights, but their morph targets were left out");
            } catch (FormatException e) {
                job.warn("the morph " + FormatException.quote(id) + " was left out: " + e.getMessage());
            }
            controller.getParentNode().removeChild(controller);
        }
    }

    /** As the specification says, only what {@code <vertices>} names is blended. */
    private void blend(Element morph, Element geometry) throws FormatException {
        List<String> targets = Dom.words(need(dom.input(morph, "MORPH_TARGET").flatMap(Dom::names), "list of targets"));
        double[] weights = numbers(need(dom.input(morph, "MORPH_WEIGHT").flatMap(Morphs::floats), "list of weights"));
        if (weights.length != targets.size()) {
            throw new FormatException("it has " + weights.length + " weights for " + targets.size() + " targets");
        }
        boolean relative = morph.getAttribute("method").equals("RELATIVE");
        for (String semantic : List.of("POSITION", "NORMAL")) {
            Element array = vertexArray(geometry, semantic).orElse(null);
            if (array == null) {
                continue;
            }
            double[] base = numbers(array);
            double[] blended = base.clone();
            for (int target = 0; target < weights.length; target++) {
                if (weights[target] != 0) {
                    double[] values = targetValues(targets.get(target), semantic, base.length);
                    for (int i = 0; i < values.length; i++) {
                        blended[i] += weights[target] * (relative ? values[i] : values[i] - base[i]);
                    }
                }
            }
            array.setTextContent(
                    Arrays.stream(blended).mapToObj(Double::toString).collect(Collectors.joining(" ")));
        }
    }

    /** Positions must match the base's. Normals that do not are passed over. */
    private double[] targetValues(String id, String semantic, int length) throws FormatException {
        Optional<Element> array = vertexArray(need(dom.find(id), "target " + FormatException.quote(id)), semantic);
        double[] values = array.isPresent() ? numbers(array.get()) : new double[0];
        if (values.length != length && semantic.equals("POSITION")) {
            throw new FormatException(
                    "its target " + FormatException.quote(id) + " has another number of vertices than its base");
        }
        return values.length == length ? values : new double[0];
    }

    private Optional<Element> vertexArray(Element geometry, String semantic) {
        return Dom.first(geometry, "vertices")
                .flatMap(vertices -> dom.input(vertices, semantic))
                .flatMap(Morphs::floats);
    }

    private static Optional<Element> floats(Element source) {
        return Dom.first(source, "float_array");
    }

    private static double[] numbers(Element array) throws FormatException {
        try {
            return Dom.words(array).stream()
                    .mapToDouble(word -> Double.parseDouble(word.replace(',', '.')))
                    .toArray();
        } catch (NumberFormatException e) {
            throw new FormatException(
                    "the array " + FormatException.quote(array.getAttribute("id")) + " holds a word that is no number");
        }
    }

    private static Element need(Optional<Element> element, String what) throws FormatException {
        return element.orElseThrow(() -> new FormatException("its " + what + " is missing"));
    }
}
