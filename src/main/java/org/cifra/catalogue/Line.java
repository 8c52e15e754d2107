package org.cifra.catalogue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.run.Step;
import org.cifra.plan.endpoint.CohortDesign;
import org.cifra.report.topic.Placed;
import org.cifra.report.topic.Topic;
import org.jspecify.annotations.Nullable;

/**
 * One line of the catalogue.
 *
 * @param topic null if that of an earlier line shows it, or the outline itself
 */
record Line(Step step, @Nullable Placed topic, @Nullable Class<? extends Topic> sharedTopic) {
  /** One that every report needs. */
  static Line always(Analysis analysis) {
    return new Line(
        new Step(analysis, false, Set.of(Step.Target.ENDPOINT), Set.of(), List.of(), List.of()),
        null,
        null);
  }

  /** One that a plan may skip. */
  static Line optional(Analysis analysis) {
    return new Line(
        new Step(analysis, true, Set.of(Step.Target.ENDPOINT), Set.of(), List.of(), List.of()),
        null,
        null);
  }

  /** It reads the other's results, and is not run without them. */
  Line needs(Class<? extends Analysis> other) {
    return new Line(
        new Step(
            step.analysis(),
            step.skippable(),
            step.targets(),
            step.honours(),
            with(step.needs(), other),
            step.uses()),
        topic,
        sharedTopic);
  }

  /** It reads the others' results, if there are any. */
  Line uses(List<Class<? extends Analysis>> others) {
    return new Line(
        new Step(
            step.analysis(),
            step.skippable(),
            step.targets(),
            step.honours(),
            step.needs(),
            others),
        topic,
        sharedTopic);
  }

  /** It is run on these too. */
  Line alsoOf(Step.Target... more) {
    return new Line(
        new Step(
            step.analysis(),
            step.skippable(),
            EnumSet.of(Step.Target.ENDPOINT, more),
            step.honours(),
            step.needs(),
            step.uses()),
        topic,
        sharedTopic);
  }

  /** What it computes is right with these. With any other, it is left out. */
  Line honours(CohortDesign.Feature... features) {
    return new Line(
        new Step(
            step.analysis(),
            step.skippable(),
            step.targets(),
            Set.of(features),
            step.needs(),
            step.uses()),
        topic,
        sharedTopic);
  }

  Line honoursAll() {
    return honours(CohortDesign.Feature.values());
  }

  Line shownBy(Topic own, Placed.Where where) {
    return new Line(step, new Placed(own, where, List.of(step.analysis())), null);
  }

  /** By the topic of another line. */
  Line shownBy(Class<? extends Topic> shared) {
    return new Line(step, null, shared);
  }

  private static <T> List<T> with(List<T> items, T more) {
    return Stream.concat(items.stream(), Stream.of(more)).toList();
  }
}
