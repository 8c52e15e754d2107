<#-- The risks that the cause-specific models predict for each arm, and their contrasts. -->

<#macro title>Adjusted risks</#macro>

<#macro leftOut>the adjusted risks</#macro>

<#macro methods>
  <@b>Adjusted risks</@b> are those predictions from the cause-specific models. Their differences and
  ratios allow for the correlation between the arms’ predictions.
</#macro>

<#macro table times>
  <@the.title>
    ${endpoint.adjust?has_content?then("Adjusted", "Model-based")} risks
    <#if times?size == 1>at ${timepoint(times[0])}<#else>at the timepoints</#if>
  </@>
  <@the.risk>Risk, %<@br/>(${ci()})</@>
  <@the.difference>Difference,<@br/>points (${ci()})</@>
  <@the.ratio>Risk ratio<@br/>(${ci()})</@>
  <@the.note>
    CI, confidence interval. The risk had all these subjects been in that arm, by the main
    <#if endpoint.competing>cause-specific models of all the causes<#else>model</#if>
    <#if endpoint.adjust?has_content>, with ${list(endpoint.adjust)}</#if>
    . It rests on proportional hazards. The p-value is that of the difference.
  </@>
</#macro>
