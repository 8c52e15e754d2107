package org.cifra.plan.read;

import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Mask;
import org.cifra.plan.text.Name;
import org.cifra.plan.yaml.Merges;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Writes a plan again for a masked report: without its comments, its arms, its design and
 * hypotheses, and the seed that orders the letters.
 */
record MaskedText(Mask mask, List<String> armColumns) {
  static MaskedText of(Mask mask, Variable treatment, List<Endpoint> followed) {
    return new MaskedText(
        mask,
        Stream.concat(
                Stream.of(treatment.column()),
                followed.stream()
                    .map(endpoint -> endpoint.estimand().treatmentColumn())
                    .filter(Objects::nonNull))
            .map(Name::text)
            .toList());
  }

  String of(Node root) {
    DumperOptions options = new DumperOptions();
    options.setWidth(Integer.MAX_VALUE);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(copy(root, ""), text);
    return text.toString();
  }

  private Node copy(Node node, String key) {
    if (node instanceof SequenceNode list) {
      return new SequenceNode(
          Tag.SEQ,
          list.getValue().stream().map(item -> copy(item, key)).toList(),
          list.getFlowStyle());
    }
    if (node instanceof MappingNode mapping) {
      return new MappingNode(
          Tag.MAP,
          Merges.entriesOf(mapping, unused -> {}).stream().map(entry -> copy(entry, key)).toList(),
          mapping.getFlowStyle());
    }
    ScalarNode scalar = (ScalarNode) node;
    String shown = mask.hide(scalar.getValue());
    return new ScalarNode(
        shown.equals(scalar.getValue()) ? scalar.getTag() : Tag.STR,
        shown,
        null,
        null,
        scalar.getScalarStyle());
  }

  private NodeTuple copy(NodeTuple entry, String parent) {
    String key = ((ScalarNode) entry.getKeyNode()).getValue().strip();
    boolean withheld =
        List.of("treatment.arms", ".design", ".hypotheses", ".testing", "methods.seed")
                .contains(parent + "." + key)
            || (List.of("where", "when").contains(parent)
                && armColumns.stream().anyMatch(key::equalsIgnoreCase));
    // The format's own key stays, also where an arm is called Treatment.
    Node name = parent.isEmpty() ? entry.getKeyNode() : copy(entry.getKeyNode(), parent);
    return new NodeTuple(
        name,
        withheld
            ? new ScalarNode(Tag.STR, "withheld", null, null, DumperOptions.ScalarStyle.PLAIN)
            : copy(entry.getValueNode(), key));
  }
}
