<#-- The titles of the report's sections. -->

<#macro titles>
  <@the.summary>Summary</@>
  <@the.methods>Methods</@>
  <@the.subjects>Subjects</@>
  <@the.checks>Model checks</@>
  <@the.further>Further methods</@>
  <@the.design>The design</@>
  <@the.plan>${study.masked?then("The plan, masked", "The plan as given")}</@>
  <@the.software>Software and inputs</@>
  <@the.enrolment>Enrolment</@>
  <@the.completeness>Completeness of follow-up</@>
  <@the.events>Events</@>
  <@the.supplement>Supplementary results</@>
</#macro>

<#macro endpointTitle role="">${endpoint.label}<#if role?has_content> (${role} endpoint)</#if></#macro>
