<#-- The covariates by arm. -->

<#macro title>Baseline</#macro>

<#macro leftOut>the baseline table</#macro>

<#macro table numeric categorical unlisted>
  <@the.title>Baseline characteristics</@>
  <@the.stub>Characteristic</@>
  <@the.note>
    <#if numeric>SD, standard deviation. Quartiles interpolate between ordered values.</#if>
    <#if categorical>Percentages are of all the subjects in the column.</#if>
    Missing values are counted wherever there are any.
    <#if endpoint.weighted>
      Only the effective sample size<#if study.arms?has_content> and the standardised differences from ${study.arms[0]} use<#else> uses</#if> the weights.
    </#if>
    <#if unlisted?has_content>The many levels of ${list(unlisted)} are in results.csv.</#if>
  </@>
</#macro>

<#macro levelsOf covariate>${covariate}, n (%)</#macro>

<#macro statistics>
  <@the.mean>Mean (SD)</@>
  <@the.median>Median</@>
  <@the.quartiles>Quartiles</@>
  <@the.range>Range</@>
  <@the.missing>Missing, n</@>
  <@the.difference>Standardised difference</@>
  <@the.largestDifference>Largest standardised difference</@>
  <@the.effective>Effective sample size</@>
</#macro>
