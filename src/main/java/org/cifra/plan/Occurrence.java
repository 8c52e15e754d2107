package org.cifra.plan;

import java.util.List;

/**
 * Something that happened at the time in a column, if that is not missing and the conditions hold.
 */
public record Occurrence(Name at, List<Condition> when) {}
