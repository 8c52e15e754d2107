package org.cifra.report.words;

/** What a plain table says, beside its numbers. */
public record TableWords(String title, String stub, String note) {}
