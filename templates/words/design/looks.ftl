<#-- The looks of the scenarios that have interim looks. -->

<#macro table>
  <@the.title>The boundary and the power at each look</@>
  <@the.stub>Look</@>
  <@the.information>Share of the<@br/>events, %</@>
  <@the.events>Events</@>
  <@the.boundary>Boundary, z</@>
  <@the.spent>One-sided level<@br/>spent so far</@>
  <@the.power>Power<@br/>so far, %</@>
  <@the.note>
    Each scenario under its own approach. The power so far is the chance, by formula, of having
    crossed a boundary by that look. The final look is at the end of follow-up, so its events may be
    more or fewer.
  </@>
</#macro>

<#macro look number last><#if last>Final<#else>Interim ${number}</#if></#macro>
