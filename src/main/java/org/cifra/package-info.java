/**
 * Cifra's public API: this package, and nothing under it.
 *
 * <pre>{@code
 * Report report = Cifra.load(Path.of("colon.yaml")).run();
 * report.write(Path.of("reports/colon"), EnumSet.allOf(Format.class));
 * }</pre>
 */
package org.cifra;
