package org.cifra.data.table;

/** What a file says that a cell is. */
public enum CellKind {
  /** Text, which may yet write a number or a date. */
  TEXT,
  /** A number, whose text has a decimal point. */
  NUMBER,
  /** A number of days, which a workbook shows as hours and minutes. */
  DAYS,
  /** A number of seconds, which SAS or SPSS shows as hours and minutes. */
  SECONDS,
  /** A date, whose text is that of ISO 8601, with the time of day unless that is midnight. */
  DATE,
  /** A value that the file declares to stand for a missing one, as SPSS does. */
  DECLARED_MISSING
}
