package org.cifra.plan.text;

import org.cifra.input.Place;

/** A column's name or a code as the plan gives it, with its place, for when the data disagree. */
public record Name(String text, Place place) {}
