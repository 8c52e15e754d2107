<#-- What the design assumed, beside what the trial shows. -->

<#macro title>The design beside the data</#macro>

<#macro leftOut>the comparison with the design</#macro>

<#macro table unit>
  <@the.title>The design’s assumptions beside what was observed</@>
  <@the.observed>Observed</@>
  <@the.assumed>Assumed</@>
  <@the.subjects>Subjects</@>
  <@the.share>Experimental arm’s share, %</@>
  <@the.events>Events of interest</@>
  <@the.chance>Subjects with that event, %</@>
  <@the.interest>Hazard of interest a ${singular(unit)}</@>
  <@the.competing>Competing hazard a ${singular(unit)}</@>
  <@the.note>
    <@abbreviations/> The cause of interest is ${endpoint.primary}. An observed hazard is the events
    over the time at risk, and observed ratios are unadjusted. A dash marks what a scenario does not
    assume. <#if study.interim>The assumed counts are those of the finished trial.</#if>
  </@>
</#macro>
