package org.cifra.input;

/** The sizes beyond which input is refused. Each is far above real use; docs/data.md lists them. */
public final class Limits {
  public static final int PLAN_BYTES = 1 << 20;
  public static final int YAML_NESTING = 30;
  public static final int YAML_ALIASES = 100;
  public static final int LIST_ITEMS = 10_000;
  public static final int ENDPOINTS = 200;
  public static final int COVARIATES = 1000;
  public static final int TIMEPOINTS = 400;
  public static final int HYPOTHESES = 50;
  public static final int KNOTS = 50;
  public static final int PROFILES = 100;
  public static final int LEVELS = 200;
  public static final int STRATA = 2000;
  public static final int CAUSES = 50;
  public static final int COLUMNS = 20_000;
  public static final int CELL_CHARACTERS = 100_000;
  public static final int ROW_CHARACTERS = 10_000_000;
  public static final long WORKBOOK_BYTES = 1L << 30;

  public static final int LOGO_BYTES = 2 << 20;
  public static final int LOGO_PIXELS = 5000;

  private Limits() {}
}
