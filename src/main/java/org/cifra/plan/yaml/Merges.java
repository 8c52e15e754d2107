package org.cifra.plan.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** YAML's merge key: "<<: *other" takes the entries of another mapping that this one lacks. */
public final class Merges {

  private final Set<Node> merged = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Consumer<String> fault;

  private Merges(Consumer<String> fault) {
    this.fault = fault;
  }

  /**
   * The merged entries, and then the mapping's own; one that replaces a merged entry takes its
   * place, since the order of arms and causes has a meaning. A key that it has twice stays twice.
   */
  public static List<NodeTuple> entriesOf(MappingNode mapping, Consumer<String> fault) {
    return new Merges(fault).flatten(mapping);
  }

  private List<NodeTuple> flatten(MappingNode mapping) {
    List<NodeTuple> all = new ArrayList<>();
    if (!merged.add(mapping)) {
      return all;
    }
    Map<String, Integer> inherited = new HashMap<>();
    for (NodeTuple merge : mapping.getValue().stream().filter(Merges::isMerge).toList()) {
      Node sources = merge.getValueNode();
      for (Node source :
          sources instanceof SequenceNode list ? list.getValue() : List.of(sources)) {
        if (source instanceof MappingNode other) {
          flatten(other).stream()
              .filter(entry -> inherited.putIfAbsent(key(entry), all.size()) == null)
              .forEach(all::add);
        } else {
          fault.accept(
              "\"<<\" takes the keys of a mapping, and is given none. Name an anchor, as in: <<:"
                  + " *first");
        }
      }
    }
    for (NodeTuple own : mapping.getValue().stream().filter(entry -> !isMerge(entry)).toList()) {
      Integer place = inherited.remove(key(own));
      if (place == null) {
        all.add(own);
      } else {
        all.set(place, own);
      }
    }
    return all;
  }

  private static boolean isMerge(NodeTuple entry) {
    return entry.getKeyNode().getTag().equals(Tag.MERGE);
  }

  private static String key(NodeTuple entry) {
    return entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
  }
}
