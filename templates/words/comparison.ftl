<#-- What each method says of the treatment. -->

<#macro table>
  <@the.title>The treatment’s effect by each method</@>
  <@the.stub>Method</@>
  <@the.estimate>Estimate (${ci()})</@>
  <@the.note>
    <@abbreviations/> The methods answer different questions, and need not agree. A test has no
    estimate. The p-values are two-sided, and not adjusted for multiplicity.
  </@>
</#macro>

<#macro method name t>
  <#local main = endpoint.adjust?has_content?then("Adjusted ", "")>
  <#switch name>
    <#on "cause-specific adjusted">Adjusted ${ratio("cause-specific")}
    <#on "cause-specific unadjusted">Unadjusted ${ratio("cause-specific")}
    <#on "logrank">Log-rank test
    <#on "fine-gray adjusted">Adjusted sHR
    <#on "fine-gray unadjusted">Unadjusted sHR
    <#on "gray">Gray’s test
    <#on "weights-by-arm">${main}sHR, censoring by arm
    <#on "difference">Risk difference at ${timepoint(t)}, points
    <#on "adjusted-difference">Model-based difference at ${timepoint(t)}, points
    <#on "rmtl">Difference in ${endpoint.unit} lost by ${timepoint(t)}
    <#on "pepe-mori">Pepe–Mori test
    <#on "all-fail">${main}csHR, worst case: all fail
    <#on "none-fail">${main}csHR, worst case: none fail
  </#switch>
</#macro>
