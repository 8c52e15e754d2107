package org.cifra.plan.endpoint;

import java.util.List;

/**
 * One way in which an endpoint can occur.
 *
 * @param number its place among the endpoint's causes, from 1
 * @param components those of a composite; otherwise one with the cause's own id, or none if the
 *     cause is an intercurrent event
 */
public record Cause(
    int number, String id, String label, Benefit benefit, List<Component> components) {
  public boolean composite() {
    return components.size() > 1 || components.stream().anyMatch(one -> !one.id().equals(id));
  }
}
