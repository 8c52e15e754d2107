<#-- Page one. The hypotheses, the findings and the cautions have files of their own. -->

<#macro table margins adjusted survival>
  <@the.title>Every endpoint and cause</@>
  <@the.subjects><#if study.arms?has_content><@armsCompared/><#else>One cohort</#if></@>
  <@the.stub></@>
  <@the.incidence>Incidence,<@br/>%<#if !study.arms?has_content> (${ci()})</#if></@>
  <@the.note>
    CI, confidence interval
    <#if !study.arms?has_content>
      .
    <#else>
      <#if study.competing>
        ; csHR, cause-specific hazard ratio, of the rates among those still event-free; sHR,
        subdistribution hazard ratio, which bears on the incidence.
        <#if survival>With one cause there is one hazard ratio.</#if>
      <#else>
        ; HR, hazard ratio.
      </#if>
      Events and ratios are of all follow-up, up to any horizon.
      <#list adjusted as a>
        <#if study.severalEndpoints>${a.endpoint}: ratios<#else>Ratios</#if> are
        ${list(a.adjust?has_content?then(["adjusted for ${list(a.adjust)}"], [])
          + a.strata?has_content?then(["stratified by ${list(a.strata)}"], []))}.
      </#list>
      <@forestNote margins/>
      <#if study.interim>These intervals make no allowance for repeated looks.</#if>
    </#if>
  </@>
</#macro>

<#macro heading subjects t role="">
  ${endpoint.label}<#if role?has_content> (${role})</#if>.
  <@population subjects/>; incidence at ${timepoint(t)}
</#macro>

<#macro cause cause benefit>${cause}<#if benefit == "more"> (more are better)</#if></#macro>

<#macro cautions more>${(more && !study.shells)?then("The main cautions (more follow with the results)", "Cautions")}</#macro>
