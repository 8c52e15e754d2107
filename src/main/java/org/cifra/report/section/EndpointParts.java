package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.checks.Caution;
import org.cifra.plan.endpoint.Standing;
import org.cifra.report.document.Block;
import org.cifra.report.document.Section;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Placed;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.checks.CautionsTopic;

/**
 * Shares an endpoint's exhibits out among its section, the appendices and the supplement, by its
 * role.
 */
final class EndpointParts {
  private final EndpointView view;
  private final List<Block> section = new ArrayList<>();
  private final List<Block> checks = new ArrayList<>();
  private final List<Block> further = new ArrayList<>();
  private final List<Section.Part> supplement = new ArrayList<>();

  EndpointParts(EndpointView view, List<Placed> topics) {
    this.view = view;
    List<Placed> own =
        topics.stream()
            .filter(
                placed ->
                    placed.shows(view)
                        && List.of(Placed.Where.RESULTS, Placed.Where.CHECKS)
                            .contains(placed.where()))
            .toList();
    section.add(EstimandLines.of(view));
    section.add(
        new Block.Bullets(
            view.words(FindingSentences.Words.class).title(), FindingSentences.all(view)));
    section.addAll(Commentary.of(view.report(), view.endpoint().standing().commentary()));
    if (view.ran(Caution.NAME)) {
      section.add(
          view.report()
              .cautions(
                  CautionsTopic.raised(view).stream().map(one -> one.sentence(false)).toList()));
    }
    addCore(own, Placed.Where.RESULTS);
    section.add(EffectsTable.of(view));
    addCore(own, Placed.Where.CHECKS);
    section.addAll(VariantsTable.of(view));
    if (isPrimary()) {
      further.addAll(MethodComparison.of(view));
    }
    own.forEach(this::share);
  }

  private boolean isPrimary() {
    return view.role() == Standing.Role.PRIMARY && !view.endpoint().standing().variant();
  }

  /** In shells nothing is known to be doubtful. */
  private void addCore(List<Placed> topics, Placed.Where where) {
    if (where != Placed.Where.CHECKS
        || view.role() != Standing.Role.EXPLORATORY
        || !view.plan().shells()) {
      topics.stream()
          .filter(placed -> placed.where() == where)
          .forEach(placed -> section.addAll(placed.topic().core(view)));
    }
  }

  private void share(Placed placed) {
    Topic topic = placed.topic();
    List<Block> appendix = placed.where() == Placed.Where.CHECKS ? checks : further;
    List<Block> folded = new ArrayList<>();
    boolean secondary =
        view.role() == Standing.Role.SECONDARY && !view.endpoint().standing().variant();
    List<Block> otherwise = secondary && topic.requested(view) ? appendix : folded;
    (isPrimary() ? section : otherwise).addAll(topic.body(view));
    (isPrimary() ? appendix : otherwise).addAll(topic.appendix(view));
    if (secondary && !view.plan().shells()) {
      appendix.addAll(topic.ofDoubts(view));
    }
    folded.addAll(topic.supplement(view));
    supplement.add(new Section.Part(view.terms().captionTitle(topic.title(view)), false, folded));
  }

  List<Block> section() {
    return section;
  }

  Section.Part checks() {
    return new Section.Part(view.endpoint().label(), false, checks);
  }

  Section.Part further() {
    return new Section.Part(view.endpoint().label(), false, further);
  }

  /** A sensitivity analysis has no section, so what that would hold comes first. */
  List<Section.Part> supplement() {
    return view.endpoint().standing().variant()
        ? Stream.concat(
                Stream.of(new Section.Part(view.endpoint().label(), false, section)),
                supplement.stream())
            .toList()
        : supplement;
  }
}
