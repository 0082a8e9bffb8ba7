package org.sightline.io.collada;

import java.util.List;
import java.util.Locale;
import org.w3c.dom.Element;

/** Restates each sampler's wrapping and filter in Maya's extension, the only place where Assimp looks. */
public final class Samplers {
    /** Assimp has no word for a filter, but passes a texture's weight on. This one, which none has, means "nearest". */
    public static final int NEAREST_WEIGHT = -1;

    private Samplers() {}

    static void restate(Dom dom) {
        for (Element effect : dom.all("effect")) {
            List<Element> parameters = Dom.below(effect, "newparam");
            for (Element texture : Dom.below(effect, "texture")) {
                for (Element sampler : parameters) {
                    if (sampler.getAttribute("sid").equals(texture.getAttribute("texture"))) {
                        Dom.first(sampler, "wrap_s").ifPresent(wrap -> add(texture, "U", wrap));
                        Dom.first(sampler, "wrap_t").ifPresent(wrap -> add(texture, "V", wrap));
                        Dom.first(sampler, "magfilter")
                                .filter(filter ->
                                        filter.getTextContent().strip().equalsIgnoreCase("NEAREST"))
                                .ifPresent(filter -> Dom.append(mayaTechnique(texture), "weighting")
                                        .setTextContent(String.valueOf(NEAREST_WEIGHT)));
                    }
                }
            }
        }
    }

    private static Element mayaTechnique(Element texture) {
        Element technique = Dom.append(Dom.append(texture, "extra"), "technique");
        technique.setAttribute("profile", "MAYA");
        return technique;
    }

    private static void add(Element texture, String axis, Element wrap) {
        String mode = wrap.getTextContent().strip().toUpperCase(Locale.ROOT);
        boolean mirrors = mode.startsWith("MIRROR");
        if (mirrors || mode.equals("CLAMP") || mode.equals("BORDER")) {
            Element technique = mayaTechnique(texture);
            Dom.append(technique, "wrap" + axis).setTextContent(String.valueOf(mirrors));
            Dom.append(technique, "mirror" + axis).setTextContent(String.valueOf(mirrors));
        }
    }
}
