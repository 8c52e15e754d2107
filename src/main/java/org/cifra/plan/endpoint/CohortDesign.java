package org.cifra.plan.endpoint;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.plan.text.Keyword;
import org.cifra.plan.text.Name;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say how an endpoint's subjects came to be observed. Each is null if the plan has
 * none.
 */
public record CohortDesign(@Nullable Name entry, @Nullable Name cluster, @Nullable Name weights) {
  public static final CohortDesign SIMPLE = new CohortDesign(null, null, null);

  /** What an analysis must honour, or else not be run. */
  public enum Feature implements Keyword {
    ENTRY,
    CLUSTER,
    WEIGHTS
  }

  public List<Feature> features() {
    return Stream.of(Feature.values()).filter(feature -> column(feature) != null).toList();
  }

  public @Nullable Name column(Feature feature) {
    return switch (feature) {
      case ENTRY -> entry;
      case CLUSTER -> cluster;
      case WEIGHTS -> weights;
    };
  }

  /** Whether variances are robust. */
  public boolean robust() {
    return cluster != null || weights != null;
  }
}
