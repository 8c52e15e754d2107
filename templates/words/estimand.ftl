<#-- What an endpoint asks, in the five attributes of ICH E9(R1). -->

<#macro names>
  <@the.population>Population</@>
  <@the.treatments>Treatments</@>
  <@the.variable>Variable</@>
  <@the.intercurrent>Intercurrent events</@>
  <@the.summary>Summary measure</@>
</#macro>

<#function outcome c>
  <#local remarks = c.components?has_content?then([c.components?join(" or ")], [])
    + (c.benefit == "more")?then(["more are better"], [])>
  <#return c.cause + remarks?has_content?then(" (${remarks?join('; ')})", "")>
</#function>

<#function event e>
  <#local effect = {
    "treatment-policy": "follow-up goes on regardless",
    "hypothetical": "follow-up is censored",
    "while-on-treatment": "it is a competing cause",
    "composite": "it counts as ${endpoint.primary}"
  }[e.strategy]>
  <#local delay = (e.plus == "0")?then("", ", ${count(e.plus, singular(e.unit))} later")>
  <#return "${e.label}: ${effect}${delay} (${strategyName(e.strategy)} strategy)">
</#function>

<#macro lines pools causes events hypotheses column="">
  <@the.population>
    ${endpoint.population}<#if endpoint.landmark??>, if event-free at ${time(endpoint.landmark)}</#if>
  </@>
  <@the.treatments>
    <#if study.arms?has_content>
      ${list(study.arms[1..])}<#if study.arms?size gt 2>, each</#if> against ${study.arms[0]}
      <#if column?has_content>, as recorded in “${column}”</#if>
      <#list pools as p>; ${p.arm} has ${list(quoted(p.codes))}</#list>
    <#else>
      None compared: one cohort
    </#if>
  </@>
  <@the.variable>
    Time to ${outcome(causes[0])}<#if endpoint.horizon??>, within ${time(endpoint.horizon)}</#if>
    <#if endpoint.competing>; competing: ${list(causes[1..]?map(outcome))}</#if>
  </@>
  <@the.intercurrent>
    <#if events?has_content>
      ${events?map(event)?join("; ")}
    <#else>
      None is named in the plan<#if endpoint.competing>, apart from what competes</#if>
    </#if>
  </@>
  <@the.summary>
    <#if !study.arms?has_content>
      The cumulative incidence
    <#else>
      <#if hypotheses?has_content>
        Tested: ${hypotheses?map(h -> "${measureOf(h)} (H${h.number})")?join(", ")}. Also given:
        ${endpoint.competing?then("both hazard ratios", "the hazard ratio")}
      <#else>
        ${endpoint.competing?then("Both hazard ratios", "The hazard ratio")}
      </#if>
      and the incidence<#if endpoint.competing>, for every cause</#if>
    </#if>
  </@>
</#macro>
