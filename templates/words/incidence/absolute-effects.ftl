<#-- Differences and ratios of risks, and time lost. -->

<#macro title>Absolute effects</#macro>

<#macro leftOut analysis>
  ${(analysis == "rmtl")?then("the restricted mean time lost", "the differences and ratios of risks")}
</#macro>

<#macro methods contrasts timeLost>
  <@b>Absolute effects.</@b>
  <#if contrasts>
    Risk differences, risk ratios and odds ratios compare the cumulative incidences, by the delta
    method, with ratios on the log scale.
  </#if>
  <#if timeLost>
    The restricted mean time lost to a cause is the area under its incidence up to the last
    timepoint <@cite>andersen</@cite>, with a delta-method variance.
  </#if>
  They are neither adjusted nor stratified.
</#macro>

<#macro contrasts>
  <@the.title>Differences and ratios of the cumulative incidence</@>
  <@the.stub>Against ${study.arms[0]}</@>
  <@the.difference>Risk difference,<@br/>points (${ci()})</@>
  <@the.ratio>Risk ratio<@br/>(${ci()})</@>
  <@the.odds>Odds ratio<@br/>(${ci()})</@>
  <@the.note>
    CI, confidence interval (delta method). Differences are in percentage points, and the p-value is
    that of the difference. Not adjusted for covariates or multiplicity.
  </@>
</#macro>

<#macro timeLost horizon>
  <@the.title>Restricted mean time lost by ${timepoint(horizon)}</@>
  <@the.lost>Mean time lost,<@br/>${endpoint.unit} (${ci()})</@>
  <@the.difference>Difference,<@br/>${endpoint.unit} (${ci()})</@>
  <@the.note>
    CI, confidence interval (delta method, symmetric). The time lost to a cause is the area under
    its cumulative incidence; it does not rest on proportional hazards.
    <#if !endpoint.timesPlanned>The horizon was not prespecified.</#if>
  </@>
</#macro>

<#macro curves>
  <@the.title>Differences and ratios of the incidence over time</@>
  <@the.description>
    For each cause, the risk difference, risk ratio and odds ratio of each arm against
    ${referenceArm()} over time, with confidence bands.
  </@>
  <@the.note>
    Each arm against ${study.arms[0]}, with pointwise ${study.level} bands. Ratios are on a log
    axis, cut at 0.1 and 10; they start once both arms have an event.
  </@>
</#macro>

<#macro panels>
  <@the.difference>Risk difference, points</@>
  <@the.ratio>Risk ratio</@>
  <@the.odds>Odds ratio</@>
</#macro>
