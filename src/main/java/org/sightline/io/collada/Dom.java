package org.sightline.io.collada;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** A COLLADA document's elements, by tag and by id. */
final class Dom {
    private final Element root;
    private final Map<String, Element> ids = new HashMap<>();
    private int madeIds;

    Dom(Element root) {
        this.root = root;
        for (Element element : all("*")) {
            if (element.hasAttribute("id")) {
                ids.putIfAbsent(element.getAttribute("id"), element);
            }
        }
    }

    Element root() {
        return root;
    }

    List<Element> all(String tag) {
        return below(root, tag);
    }

    /** The element that an id, or a reference with its {@code #}, stands for. */
    Optional<Element> find(String reference) {
        return Optional.ofNullable(ids.get(reference.startsWith("#") ? reference.substring(1) : reference));
    }

    /** The source that an element's input of some meaning refers to. */
    Optional<Element> input(Element owner, String semantic) {
        return below(owner, "input").stream()
                .filter(input -> input.getAttribute("semantic").equals(semantic))
                .findFirst()
                .flatMap(input -> find(input.getAttribute("source")));
    }

    /** Gives an element an id that no other has. */
    String assignId(Element element) {
        String id;
        do {
            id = "id-" + madeIds++;
        } while (ids.containsKey(id));
        setId(element, id);
        return id;
    }

    void setId(Element element, String id) {
        element.setAttribute("id", id);
        ids.put(id, element);
    }

    /** Puts a copy before an element. Its parts get new ids, and refer to one another as the original's do. */
    Element duplicate(Element original) {
        Element copy = (Element) original.cloneNode(true);
        original.getParentNode().insertBefore(copy, original);
        assignId(copy);
        List<Element> parts = below(copy, "*");
        Map<String, String> renamed = new HashMap<>();
        for (Element part : parts) {
            if (part.hasAttribute("id")) {
                renamed.put("#" + part.getAttribute("id"), "#" + assignId(part));
            }
        }
        for (Element part : parts) {
            String reference = renamed.get(part.getAttribute("source"));
            if (reference != null) {
                part.setAttribute("source", reference);
            }
        }
        return copy;
    }

    /** At any depth, in the document's order. Unlike DOM's own lists, this one does not change with the tree. */
    static List<Element> below(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        List<Element> elements = new ArrayList<>();
        for (Node node = nodes.item(0); node != null; node = nodes.item(elements.size())) {
            elements.add((Element) node);
        }
        return elements;
    }

    static Optional<Element> first(Element parent, String tag) {
        return Optional.ofNullable((Element) parent.getElementsByTagName(tag).item(0));
    }

    /** A source's array of names, which has either of two tags. */
    static Optional<Element> names(Element source) {
        return first(source, "Name_array").or(() -> first(source, "IDREF_array"));
    }

    static List<String> words(Element element) {
        String text = element.getTextContent().strip();
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
    }

    static Element append(Element parent, String tag) {
        return (Element) parent.appendChild(parent.getOwnerDocument().createElement(tag));
    }
}
