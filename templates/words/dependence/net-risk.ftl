<#-- Peterson's bounds and the copula curves. -->

<#macro title>Net risk</#macro>

<#macro leftOut analysis>${(analysis == "copula")?then("the copula curves", "Peterson’s bounds")}</#macro>

<#macro methods bounds copulas>
  <@b>Net risk.</@b> The risk of a cause were the others removed is
  <#if bounds>bounded by Peterson’s method <@cite>peterson</@cite></#if>
  <#if bounds && copulas>and</#if>
  <#if copulas>estimated under Clayton copulas <@cite>zheng</@cite></#if>
  .
</#macro>

<#macro figure bounds copulas>
  <@the.title>The risk of each cause were the others removed</@>
  <@the.description>
    For each cause and arm, the net risk over time under several degrees of dependence, within the
    bounds that hold under any.
  </@>
  <@the.axis>Net risk (%)</@>
  <@the.note>
    The net risk depends on how the causes are related, and their independence cannot be tested from
    the data. The cumulative incidence does not rest on it.
    <#if bounds>
      Under any dependence the net risk lies between the cumulative incidence and the risk of any
      event (Peterson’s bounds, without sampling error).
    </#if>
    <#if copulas>The curves assume a Clayton copula with Kendall’s τ; τ${nbsp}=${nbsp}0 is independence.</#if>
  </@>
</#macro>

<#macro bounds>Peterson’s bounds</#macro>

<#macro copula tau>τ = ${tau}</#macro>
