package org.cifra.stats.model;

/** How the partial likelihood treats events at one time. */
public enum TieMethod {
  /** The tied subjects leave the risk set by equal shares (Efron 1977). */
  EFRON,
  /** Every tied event sees the whole risk set (Breslow 1974). */
  BRESLOW
}
