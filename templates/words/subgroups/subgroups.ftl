<#-- The treatment's effect in every subgroup, and the tests of interaction. -->

<#macro title>Subgroups</#macro>

<#macro leftOut>the tests of interaction</#macro>

<#macro methods tested>
  <@b>Subgroups.</@b> The treatment alone is fitted within each subgroup, without strata.
  <#if tested>
    Its interaction with each subgroup variable has Wald tests, for each comparison and over all
    arms.
  </#if>
</#macro>

<#macro forest tested margins>
  <@the.title>The treatment’s effect in subgroups</@>
  <@the.description>
    Forest plot of the treatment’s hazard ratios within each subgroup, for each cause and model,
    with tests of interaction.
  </@>
  <@the.note>
    <@abbreviations/> Ratios are on a log axis, and neither adjusted nor stratified. In brackets: events/subjects in
    the two arms compared. <#if margins>A dotted line is a margin.</#if>
    <#if tested>
      Each p-value tests whether that comparison differs between the subgroups: judge by it, and not
      by their separate intervals.
    </#if>
  </@>
</#macro>

<#macro table>
  <@the.title>Tests of interaction with treatment, over all arms</@>
  <@the.stub>Subgroups by</@>
  <@the.note>df, degrees of freedom. Wald tests, not adjusted for multiplicity.</@>
</#macro>
