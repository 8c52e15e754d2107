<#-- The title block, and the head of each page. -->

<#macro names>
  <@the.study>Study</@>
  <@the.sponsor>Sponsor</@>
  <@the.planVersion>Plan version</@>
  <@the.data>Data</@>
  <@the.cutoff>Cut-off</@>
  <@the.date>Report date</@>
</#macro>

<#macro file name rows>${name} (${count(rows, "row")})</#macro>

<#-- The audience is "everyone", or at an interim look "open" or "closed". -->
<#macro heads audience designOnly id planVersion>
  <#local kind = {
    "everyone": designOnly?then("Sample size and power", "Competing-risks report"),
    "open": "Open interim report, for the sponsor and the investigators",
    "closed": "Closed interim report, for the monitoring board only"
  }[audience]>
  <@the.kind>${kind}<#if study.shells>: shells, with x for each digit to come</#if></@>
  <@the.header>
    ${id}: ${(audience == "everyone")?then(kind?lower_case, "interim report")}
    <#if study.shells>(shells)</#if>
  </@>
  <@the.note><#if planVersion?has_content>Plan version ${planVersion}</#if></@>
  <@the.banner>
    <#if audience != "everyone">
      ${audience?cap_first} · <#if study.cutoff??>cut-off ${study.cutoff}<#else>data as supplied, no cut-off</#if>
    </#if>
  </@>
</#macro>
