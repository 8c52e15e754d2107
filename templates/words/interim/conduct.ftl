<#-- The open report's account of enrolment and follow-up. -->

<#macro pooled><@b>All figures are pooled.</@b> Nothing in this report depends on who got which arm.</#macro>

<#macro undated subjects>
  <@b>Enrolment.</@b> The data hold ${count(subjects, "subject")}. The endpoint’s times are not
  dates, so enrolment over time and the completeness of follow-up cannot be shown.
</#macro>

<#macro enrolled subjects first last table planned="">
  <@b>Enrolment.</@b> ${count(subjects, "subject")}<#if planned?has_content>, of ${planned} planned,</#if>
  entered between ${first} and ${last} <@see>${table}</@see>
</#macro>

<#macro followed percent overdue table>
  <@b>Follow-up</@b> is ${percent}% complete, with ${count(overdue, "subject")} overdue
  <@see>${table}</@see>
</#macro>

<#function end>
  <#return (study.cutoff??)?then("the cut-off", "the latest contact with anyone")>
</#function>

<#macro methods>
  <@b>Completeness</@b> is the time for which the subjects were followed, as a share of the time up
  to their event or, without one, ${end()} <@cite>clark</@cite>.
</#macro>

<#macro curve>
  <@the.title>Enrolment over time</@>
  <@the.description>A step curve of the number of subjects who had entered by each calendar date.</@>
  <@the.axis>Subjects</@>
</#macro>

<#macro labels>
  <@the.entered>Entered</@>
  <@the.planned>Planned</@>
  <@the.date>Date</@>
</#macro>

<#macro enrolment>
  <@the.title>Enrolment and events by calendar period</@>
  <@the.stub>Period ending</@>
  <@the.entered>Subjects entered</@>
  <@the.inPeriod>In the period</@>
  <@the.soFar>So far</@>
  <@the.events>Events so far</@>
  <@the.note>All arms together. Events count on the date on which they happened.</@>
</#macro>

<#macro completeness days>
  <@the.title>Completeness of follow-up</@>
  <@the.subjects>Subjects, n (%)</@>
  <@the.withEvent>Had an event</@>
  <@the.finished>Event-free, and followed to the planned end</@>
  <@the.upToDate>Event-free, with contact in the last ${count(days, "day")}</@>
  <@the.overdue>Event-free, and overdue</@>
  <@the.time>Time followed</@>
  <@the.observed>Observed, subject-years</@>
  <@the.possible>Possible, subject-years</@>
  <@the.completeness>Completeness, %</@>
  <@the.note>The possible time runs to the subject’s event or, without one, to ${end()}<#if endpoint.endsFollowUp>, or to the planned end of their follow-up if that is earlier</#if>.</@>
</#macro>
