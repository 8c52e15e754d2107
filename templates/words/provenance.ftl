<#-- The appendix that says what made the report. -->

<#macro software version supplement>
  <#if study.shells>
    This report was made by Cifra ${version}, from the plan alone.
  <#else>
    This report was made by Cifra ${version}. Every result in it is a row of results.csv, at full
    precision.
    <#if supplement>The web page holds every table and figure, including any that are not printed.</#if>
  </#if>
  The inputs have these SHA-256 checksums.
</#macro>

<#macro labels>
  <@the.reading>How the data were read</@>
  <@the.doubts>Doubts about the plan and the data</@>
  <@the.withheld>Withheld, as it depends on the arms</@>
  <@the.partial>In the manifest; the plan printed here is not the whole file</@>
</#macro>

<#macro source file description><@b>${file}:</@b> ${description}.</#macro>
