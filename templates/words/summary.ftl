<#-- An endpoint on one page. The reading of its ratios is in reading.ftl. -->

<#macro labels>
  <@the.title>Summary of results</@>
  <@the.board>Every cause by arm</@>
  <@the.reading>Reading the ratios</@>
  <@the.difference>Risk difference</@>
  <@the.unadjusted>unadjusted</@>
</#macro>

<#macro incidence t>Incidence at ${unbroken(timepoint(t))},<@br/>% (${ci()})</#macro>

<#macro columns hazard>
  <@the.spanner><#if endpoint.competing>${hazard?cap_first} hazard</#if></@>
  <@the.ratio><#if endpoint.adjust?has_content>Adjusted<@br/></#if>${ratioHeading(hazard)}</@>
  <@the.test>${armTest(hazard)}<@br/>p</@>
</#macro>

<#macro cause cause primary>${cause}<#if primary> (primary cause)</#if></#macro>

<#macro note modelled tested>
  <#if study.arms?has_content>
    <@abbreviations/>
    <#if endpoint.adjust?has_content>
      Ratios are adjusted for ${list(endpoint.adjust)}, in ${count(modelled, "subject")};
      ${tested?then("incidence and p-values are", "incidence is")} unadjusted.
    </#if>
    <#if endpoint.strata?has_content>Ratios and tests are stratified by ${list(endpoint.strata)}.</#if>
  <#else>
    CI, confidence interval. Incidence is the Aalen–Johansen estimate.
  </#if>
  <#if !endpoint.timesPlanned>The time was not prespecified.</#if>
</#macro>

<#macro notEstimated tables>
  <@b>Some results are not estimable (NE).</@b> The footnotes give the reasons
  <@see>${tables?join(" ")}</@see>
</#macro>

<#macro armsInDoubt subjects>
  <@b>Check the data.</@b> The two data files disagree on the arm of ${count(subjects, "subject")};
  the endpoint’s own file is used.
</#macro>
