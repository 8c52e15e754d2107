<#-- For how long the subjects were followed. -->

<#macro title>Follow-up</#macro>

<#macro leftOut>the length of follow-up</#macro>

<#macro table>
  <@the.title>Length of follow-up</@>
  <@the.stub>Follow-up, ${endpoint.unit}</@>
  <@the.median>Median</@>
  <@the.firstQuartile>First quartile</@>
  <@the.thirdQuartile>Third quartile</@>
  <@the.longest>Longest observed</@>
  <@the.note>
    The median and quartiles are from the reverse Kaplan–Meier curve, in which censoring is the
    event, and an event of any cause censors.
    <#if endpoint.lateEntry>Follow-up counts from each subject’s entry.</#if><#if endpoint.weighted> It is not weighted.</#if>
    <#if endpoint.horizon??>Nobody is followed past the horizon, ${time(endpoint.horizon)}.</#if>
  </@>
</#macro>
