package org.sightline.io.collada;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/**
 * Ties each skin to its own joints. Assimp ignores {@code <skeleton>} and links joints by name, which two characters
 * may share and a joint may lack. So skins are made to list ids, and each joint carries its id behind its name.
 */
public final class Joints {
    private static final String MARK = "$Joint$";

    private Joints() {}

    /** What a bone and its node have in common, given the name that Assimp has for either. */
    public static String key(String name) {
        int mark = name.lastIndexOf(MARK);
        return mark < 0 ? name : name.substring(mark + MARK.length());
    }

    /** A node's name as the file had it. */
    public static String plainName(String name) {
        int mark = name.lastIndexOf(MARK);
        return mark < 0 ? name : name.substring(0, mark);
    }

    static void link(Dom dom) {
        Map<String, Element> anywhere = bySidOrName(dom.all("node"));
        Map<String, List<Element>> instances = dom.all("instance_controller").stream()
                .collect(Collectors.groupingBy(instance -> instance.getAttribute("url")));
        for (Element skin : dom.all("skin")) {
            Element controller = (Element) skin.getParentNode();
            List<Element> users = instances.getOrDefault("#" + controller.getAttribute("id"), List.of());
            // Each user may have another skeleton. The last takes the original, after the copies have been made.
            for (int i = 0; i < users.size(); i++) {
                Element own = i < users.size() - 1 ? dom.duplicate(controller) : controller;
                Element instance = users.get(i);
                instance.setAttribute("url", "#" + own.getAttribute("id"));
                dom.input(own, "JOINT").flatMap(Dom::names).ifPresent(names -> resolve(names, instance, anywhere, dom));
            }
        }
    }

    private static void resolve(Element names, Element instance, Map<String, Element> anywhere, Dom dom) {
        List<Element> nodes = new ArrayList<>();
        for (Element skeleton : Dom.below(instance, "skeleton")) {
            dom.find(skeleton.getTextContent().strip()).ifPresent(root -> {
                nodes.add(root);
                nodes.addAll(Dom.below(root, "node"));
            });
        }
        Map<String, Element> own = names.getTagName().equals("IDREF_array") ? Map.of() : bySidOrName(nodes);
        List<String> ids = new ArrayList<>();
        for (String name : Dom.words(names)) {
            Element joint = own.get(name);
            if (joint == null) {
                joint = dom.find(name)
                        .filter(element -> element.getTagName().equals("node"))
                        .orElse(anywhere.get(name));
            }
            ids.add(joint == null ? name : mark(joint, dom));
        }
        names.setTextContent(String.join(" ", ids));
    }

    private static Map<String, Element> bySidOrName(List<Element> nodes) {
        Map<String, Element> found = new HashMap<>();
        for (String attribute : List.of("sid", "name")) {
            nodes.forEach(node -> found.putIfAbsent(node.getAttribute(attribute), node));
        }
        return found;
    }

    /** Returns the joint's id, which is made anew if it could not stand in a list. */
    private static String mark(Element joint, Dom dom) {
        String id = joint.getAttribute("id");
        if (!id.matches("\\S+") || !joint.isSameNode(dom.find(id).orElse(null))) {
            id = dom.assignId(joint);
        }
        joint.setAttribute("name", plainName(joint.getAttribute("name")) + MARK + id);
        return id;
    }
}
