<#-- An endpoint in one table. What it shows is said in findings.ftl. -->

<#macro labels survival>
  <@the.title>Summary of results</@>
  <@the.difference>Risk difference<#if survival>, of the event</#if></@>
  <@the.unadjusted>unadjusted</@>
  <@the.median>Median, ${endpoint.unit}<@br/>(${ci()})</@>
</#macro>

<#macro risk t survival>${survival?then("Event-free", "Incidence")} at ${unbroken(timepoint(t))},<@br/>% (${ci()})</#macro>

<#macro columns hazard>
  <@the.spanner><#if endpoint.competing>${hazard?cap_first} hazard</#if></@>
  <@the.ratio><#if endpoint.adjust?has_content>Adjusted<@br/></#if>${ratioHeading(hazard)}</@>
</#macro>

<#macro cause cause primary benefit>
  <#local remarks = primary?then(["primary cause"], []) + (benefit == "more")?then(["more are better"], [])>
  ${cause}<#if remarks?has_content> (${remarks?join("; ")})</#if>
</#macro>

<#macro note modelled median>
  <#if study.arms?has_content>
    <@abbreviations/> Each p-value is that of the ratio beside it, and two-sided.
    <#if endpoint.adjust?has_content>
      Ratios are adjusted for ${list(endpoint.adjust)}, in ${count(modelled, "subject")}; the rest is
      unadjusted.
    </#if>
    <#if endpoint.strata?has_content>Ratios are stratified by ${list(endpoint.strata)}.</#if>
  <#else>
    CI, confidence interval.
  </#if>
  <#if median>NR, not reached.</#if>
  <#if !endpoint.timesPlanned && !endpoint.horizon??>The time was not prespecified.</#if>
</#macro>

<#macro armsInDoubt subjects>
  <@b>Check the data.</@b> The two data files disagree on the arm of ${count(subjects, "subject")};
  the endpoint’s own file is used.
</#macro>
