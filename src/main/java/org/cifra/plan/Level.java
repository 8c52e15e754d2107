package org.cifra.plan;

/** An arm, or a level of a covariate. */
public record Level(String code, String label) {}
