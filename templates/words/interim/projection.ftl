<#-- The open report's pooled events against the number planned, and the date by which they may be in. -->

<#macro soFar progress>
  <@b>Events.</@b> ${progress.cause}: ${progress.events} of the ${progress.planned} planned events
  (${progress.percent}%).
</#macro>

<#macro undated progress reason table>
  <@soFar progress/> No date is projected for the last of them, as ${reason} <@see>${table}</@see>
</#macro>

<#macro reached progress date table>
  <@soFar progress/> The last of them happened on ${date} <@see>${table}</@see>
</#macro>

<#macro projected progress date range table>
  <@soFar progress/> The last of them is projected for ${date}, with a range from ${range.earliest}
  to ${range.latest!"never"}
  <#if range.fewEvents>. With so few events so far, the date may well fall outside even that</#if>
  <@see>${table}</@see>
</#macro>

<#macro methods>
  <@b>Projection.</@b> The pooled hazards of the cause, of the competing causes and of becoming
  overdue are taken to stay at their means so far. Each event-free subject who is not overdue is at
  risk from their last contact<#if endpoint.horizon??> until the horizon</#if>. The projected date is when the expected count reaches the planned
  one. Its range allows, by a normal approximation, for chance in the events to come and in the
  estimated hazards; it does not allow for hazards that change, or for events that are reported
  late.
</#macro>

<#macro figure>
  <@the.title>Pooled events over time, and their projection</@>
  <@the.description>
    Step curves of the number of events of each cause by calendar date, with the planned number and
    the projected count of the monitored cause.
  </@>
  <@the.axis>Events</@>
</#macro>

<#macro labels>
  <@the.planned>Planned</@>
  <@the.projected>Projected</@>
  <@the.range>${study.level} range</@>
  <@the.date>Date</@>
</#macro>

<#macro table plannedInTwo moreArms projected recentDays toEnrol="">
  <@the.title>Pooled events against the number planned</@>
  <@the.stub>Cause</@>
  <@the.events>Events</@>
  <@the.soFar>So far</@>
  <@the.planned>Planned</@>
  <@the.percent>%</@>
  <@the.last>The last planned event</@>
  <@the.date>Date</@>
  <@the.range>${study.level} range</@>
  <@the.note>
    All arms together.
    <#if moreArms>
      The plan asks for ${plannedInTwo} events in each comparison of two arms; the number shown is
      for all the arms, were they alike and of one size.
    </#if>
    <#if projected && toEnrol?has_content>
      The projection assumes constant hazards, with ${count(toEnrol, "more subject")} entering at
      the rate of the last ${recentDays} days.
    <#elseif projected>
      The projection assumes constant hazards, with no further enrolment.
    </#if>
  </@>
</#macro>
