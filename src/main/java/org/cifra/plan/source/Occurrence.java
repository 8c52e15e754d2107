package org.cifra.plan.source;

import java.util.List;
import org.cifra.plan.text.Name;

/**
 * Something that happened at the time in a column, if that is not missing and the conditions hold.
 */
public record Occurrence(Name at, List<Condition> when) {}
