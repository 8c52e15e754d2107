<#-- An endpoint beside its sensitivity analyses. -->

<#macro table margins>
  <@the.title>Sensitivity analyses</@>
  <@the.subjects>Each analysis has its own subjects, as counted</@>
  <@the.stub>Analysis</@>
  <@the.main>Main analysis</@>
  <@the.arm>${(study.arms?size == 2)?then(study.arms[1], "Arm compared")}</@>
  <@the.note>
    <@abbreviations/> Ratios are from each analysis’s main model; the methods say how it differs.
    <@forestNote margins/>
  </@>
</#macro>

<#macro heading cause benefit it>
  ${cause}<#if benefit == "more"> (more are better)</#if><#if study.arms?size gt 2>: ${versus(it)}</#if>
</#macro>
