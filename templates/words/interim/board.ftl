<#-- The board's page. The verdicts are in monitoring.ftl. -->

<#macro worse clearest more>
  <@b>Nominally worse than ${study.arms[0]},</@b> in a hazard that has no boundary:
  <#list clearest as w>
    ${w.cause}<#if study.arms?size gt 2> with ${w.arm}</#if>, ${study.competing?then("csHR", "HR")} ${w.ratio}<#sep>;</#sep>
  </#list>
  <#if more>; and others in the table</#if>
  .
</#macro>
