<#-- Who was analysed, and how their first event was derived. -->

<#macro title>Subjects</#macro>

<#macro flow>
  <@the.title>From rows read to subjects analysed</@>
  <@the.read>Rows read</@>
  <@the.outside>Not in the population</@>
  <@the.afterCutoff>Entered after the cut-off</@>
  <@the.tooLate>Entered after follow-up had closed</@>
  <@the.beforeLandmark>Event or censoring by the landmark</@>
  <@the.analysed>Subjects analysed</@>
  <@the.incomplete>Missing a value of the main model</@>
  <@the.modelled>In the main model</@>
</#macro>

<#macro derivation>
  <@the.title>Derivation of the first event</@>
  <@the.stub>Event</@>
  <@the.recorded>Subjects who<@br/>had it at all</@>
  <@the.first>Subjects who<@br/>had it first</@>
  <@the.ties>Of these, by<@br/>settling a tie</@>
  <@the.note>
    <#if endpoint.landmark??>The counts include subjects who did not reach the landmark.</#if>
    <#if endpoint.horizon??>Only events within ${time(endpoint.horizon)} are counted.</#if>
    Each subject’s earliest event counts. Of events at the same time, the one listed first here
    counts. The first column also has events that followed another, whatever their label says.
  </@>
</#macro>
