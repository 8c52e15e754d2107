package org.cifra.analysis.result;

/** Why a result is not estimable, where several analyses give the same reason. */
public final class Reasons {
  public static final String NO_SUBJECTS = "there are no subjects in this group";
  public static final String NO_EVENTS =
      "there are no events of this cause among the subjects analysed";

  public static final String PAST_FOLLOW_UP = "the time is after the end of follow-up";

  public static final String NO_RATIO = "the hazard ratio itself is not estimable";

  public static final String NOBODY_FOLLOWED = "nobody in this group was followed";

  private Reasons() {}
}
