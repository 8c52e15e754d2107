<#-- Who remains at risk under each model, which is why the two ratios differ. -->

<#macro title>Why the two ratios differ</#macro>

<#macro leftOut>the diagram of risk sets</#macro>

<#macro figure fewSubjects>
  <@the.title>Who is at risk under each model</@>
  <@the.description>
    For each cause and arm, the subjects at risk over time in both models, and those whom only the
    Fine–Gray model keeps after a competing event.
  </@>
  <@the.axis>${fewSubjects?then("Subjects", "At risk")}</@>
  <@the.note>
    <#if fewSubjects>Each line is a subject, and a dot is an event of the cause.</#if>
    The cause-specific model has only the event-free at risk. The Fine–Gray model also keeps those
    who had a competing event,
    <#if fewSubjects>
      with a weight that falls as others are censored.
    <#else>
      counted here by their chance of still being followed (strata ignored).
    </#if>
    They can no longer have the event, so they dilute its rate: the more the arms differ in the pale
    part, the more the two ratios differ.
  </@>
</#macro>

<#macro legend>
  <@the.both>At risk in both models</@>
  <@the.fineGrayOnly>At risk only in Fine–Gray, after a competing event</@>
</#macro>
