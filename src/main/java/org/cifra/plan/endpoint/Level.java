package org.cifra.plan.endpoint;

/** An arm, or a level of a covariate. */
public record Level(String code, String label) {}
