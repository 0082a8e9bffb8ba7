package org.sightline.fx;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javafx.collections.ObservableListBase;
import javafx.scene.Node;

/** The selected nodes. A change to it is a request to the tools, and it changes when they {@link #show} the outcome. */
final class SelectionList extends ObservableListBase<Node> {
    private final Consumer<List<Node>> request;
    private final List<Node> nodes = new ArrayList<>();

    /** What the list is to become. It differs only while listeners are being told of an earlier change. */
    private List<Node> latest = List.of();

    private boolean telling;

    SelectionList(Consumer<List<Node>> request) {
        this.request = request;
    }

    /** A listener may select something else, which a JavaFX list can take only after all have heard of the last change. */
    void show(List<Node> selected) {
        latest = selected;
        if (!telling) {
            telling = true;
            try {
                List<Node> shown;
                do {
                    shown = latest;
                    become(shown);
                } while (!shown.equals(latest));
            } finally {
                telling = false;
            }
        }
    }

    /** Nodes that stay keep their places, so that listeners hear only of those that came and went. */
    private void become(List<Node> selected) {
        Set<Node> coming = new LinkedHashSet<>(selected);
        List<Node> before = List.copyOf(nodes);
        nodes.clear();
        beginChange();
        for (Node node : before) {
            if (coming.remove(node)) {
                nodes.add(node);
            } else {
                nextRemove(nodes.size(), node);
            }
        }
        if (nodes.addAll(coming)) {
            nextAdd(nodes.size() - coming.size(), nodes.size());
        }
        endChange();
    }

    @Override
    public Node get(int index) {
        return nodes.get(index);
    }

    @Override
    public int size() {
        return nodes.size();
    }

    @Override
    public boolean add(Node node) {
        return change(wanted -> wanted.add(node));
    }

    @Override
    public void add(int index, Node node) {
        Objects.checkIndex(index, size() + 1);
        add(node);
    }

    @Override
    public boolean addAll(Collection<? extends Node> more) {
        return change(wanted -> wanted.addAll(more));
    }

    @Override
    public boolean setAll(Collection<? extends Node> others) {
        return change(wanted -> {
            wanted.clear();
            wanted.addAll(others);
        });
    }

    @Override
    public Node remove(int index) {
        Node node = get(index);
        removeRange(index, index + 1);
        return node;
    }

    @Override
    protected void removeRange(int from, int to) {
        removeAll(nodes.subList(from, to));
    }

    @Override
    public boolean removeAll(Collection<?> some) {
        return change(wanted -> wanted.removeAll(new HashSet<>(some)));
    }

    @Override
    public boolean retainAll(Collection<?> some) {
        return change(wanted -> wanted.retainAll(new HashSet<>(some)));
    }

    private boolean change(Consumer<List<Node>> change) {
        List<Node> before = latest;
        List<Node> wanted = new ArrayList<>(before);
        change.accept(wanted);
        request.accept(wanted);
        return !latest.equals(before);
    }
}
