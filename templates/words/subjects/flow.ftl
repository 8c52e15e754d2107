<#-- The flow diagram. The first line of a box is bold. -->

<#macro figure modelled>
  <@the.title>Flow of subjects</@>
  <@the.axis>From the rows read to each population</@>
  <@the.description>
    Boxes with the number of rows read, those left out and why, and the subjects of each population
    <#if study.arms?has_content>by arm</#if>.
  </@>
  <@the.note>
    <#if modelled>
      Subjects who lack a covariate are left out of the main model<#if study.severalEndpoints> of the
      first endpoint named</#if>, and stay in the curves.
    </#if>
  </@>
</#macro>

<#macro read rows>${count(rows, "row")} read</#macro>

<#macro left reasons>
  Left out
  <#list reasons as r>
    <@br/>${r.subjects} ${{
      "outside-population": "not in the population",
      "entered-after-cutoff": "entered after the cut-off",
      "entered-too-late": "entered after follow-up had closed",
      "ended-by-landmark": "had an event or left by the landmark"
    }[r.why]}
  </#list>
</#macro>

<#macro analysed subjects endpoints armColumn="">
  ${endpoint.population}: ${subjects} analysed
  <#if study.severalEndpoints><@br/>${endpoints?join("; ")}</#if>
  <#if armColumn?has_content><@br/>Arms as recorded in “${armColumn}”</#if>
</#macro>

<#macro arm arm subjects incomplete="">
  ${arm}<@br/>${subjects} analysed<#if incomplete?has_content><@br/>${incomplete} lacking a covariate</#if>
</#macro>
