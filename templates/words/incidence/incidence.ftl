<#-- The events, and the table of the cumulative incidence. Its figures are in curves.ftl. -->

<#macro title>Events and cumulative incidence</#macro>

<#macro leftOut>event-free survival</#macro>

<#macro methods variance eventFree strata>
  <@b>Incidence.</@b>
  <#if study.competing>
    The cumulative incidence of each cause is the Aalen–Johansen estimate <@cite>aalen-johansen</@cite>,
    which treats the other
    causes as competing events, not as censoring.
  <#else>
    With a single cause, the cumulative incidence is one minus the Kaplan–Meier estimate
    <@cite>kaplan-meier</@cite>.
  </#if>
  ${study.robust?then("Without clusters or weights, its", "Its")} variance is
  ${(variance == "aalen")?then("Aalen’s estimator, corrected for ties", "from the delta method")}.
  <#if eventFree>
    Event-free survival is the Kaplan–Meier estimate <@cite>kaplan-meier</@cite> for an event of any
    cause, with Greenwood’s variance<#if study.robust> or a robust one</#if>.
  </#if>
  Confidence intervals are pointwise, on the log(−log) scale. Cumulative hazards are Nelson–Aalen
  estimates. Nothing is estimated beyond a group’s last observed time, unless all its remaining
  subjects had an event then.
  <#if strata>Curves ignore the strata.</#if>
</#macro>

<#macro events composite intercurrent>
  <@the.title>First events</@>
  <@the.stub>Outcome, n (%)</@>
  <@the.censored>Censored<#if endpoint.horizon??>, at ${time(endpoint.horizon)} or before</#if></@>
  <@the.intercurrent>Intercurrent events</@>
  <@the.note>
    Percentages are of all the subjects in the column. They take no account of the length of
    follow-up<#if endpoint.weighted> or of the weights</#if>, and are not estimates of risk.
    <#if composite>A component counts only where it came first.</#if>
    <#if intercurrent>An intercurrent event counts only before the outcome, while the subject was followed.</#if>
  </@>
</#macro>

<#macro intercurrent event strategy>${event} (${strategyName(strategy)})</#macro>

<#macro table eventFree>
  <@the.title>Cumulative incidence<#if eventFree> and event-free survival</#if></@>
  <@the.stub>Time</@>
  <@the.atRisk>At risk</@>
  <@the.incidence>Cumulative incidence, % (${ci()})</@>
  <@the.eventFree>Event-free, % (${ci()})</@>
  <@the.note>
    CI, confidence interval, on the log(−log) scale. Incidence is the Aalen–Johansen
    estimate<#if eventFree>, and event-free survival the Kaplan–Meier estimate</#if>. At risk: <#if endpoint.lateEntry>already entered,</#if> still
    followed and event-free just before that time.
    <#if !endpoint.timesPlanned>The times were not prespecified.</#if>
  </@>
</#macro>
