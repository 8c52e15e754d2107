<#-- The monitored test and its boundaries. The words say when one is crossed, and never what to do. -->

<#macro title>Monitoring boundaries</#macro>

<#function test rules>
  <#return (rules.test == "gray")?then("Gray’s test", "the log-rank test")>
</#function>

<#macro spending rules>
  a one-sided alpha of ${rules.alpha} in the manner of
  ${(rules.spending == "pocock")?then("Pocock", "O’Brien and Fleming")}
</#macro>

<#macro several>
  <#if study.arms?size gt 2>Each comparison stands alone: there is no adjustment for there being several.</#if>
</#macro>

<#macro methods rules>
  <@b>Monitoring.</@b> ${endpoint.primary} is monitored by ${test(rules)}, with
  ${rules.plannedEvents} events planned in the two arms compared; ${rules.benefit} events are
  better. The boundaries are those of Lan and DeMets <@cite>lan-demets</@cite>,
  which spend <@spending rules/> according to
  the share of the planned events that has been seen; a look at or beyond that number spends what is
  left.
  <#if study.masked>
    As the arms are masked, the boundary is drawn on both sides; only one side is the plan’s.
  <#else>
    There is no boundary for harm or futility.
  </#if>
  Conditional power is the chance of crossing the boundary at a next and final look, if the present
  trend is the true effect. <@several/> The estimates, intervals and p-values of this report make no
  allowance for repeated looks.
</#macro>

<#macro comparison arm against>${arm} vs ${against}</#macro>

<#function opening comparison>
  <#return (study.arms?size gt 2)?then("${comparison}: the", "The")>
</#function>

<#macro verdict it rules>
  <@b>${opening(it.comparison)} boundary is ${it.crossed?then("crossed", "not crossed")}</@b> for
  ${endpoint.primary}.
  <#if it.trend != "unclear">
    ${it.arm} has ${(it.trend == "lower")?then("fewer", "more")} of these events than expected if
    the arms were alike.
  </#if>
  <#if it.last>
    With ${it.events} events against ${rules.plannedEvents} planned, this look spends all the alpha
    that is left.
  <#else>
    This look has ${it.events} of the ${rules.plannedEvents} planned events.
  </#if>
</#macro>

<#macro untested comparison reason>
  <@b>${opening(comparison)} monitored test cannot be made,</@b> as ${reason}.
</#macro>

<#macro masked>
  <@b>The arms are masked.</@b> Their letters are in random order. Ratios are against
  ${study.arms[0]} only because its letter is first.
</#macro>

<#macro harm arm against>
  <@b>${arm} does worse than ${against} on ${endpoint.primary},</@b> by as much as would have
  crossed the boundary in the other direction. The plan has no boundary for harm.
</#macro>

<#macro early>
  <@b>The look is early.</@b> A few more events could reverse the trend, so the conditional power
  means little.
</#macro>

<#macro thisLook rules>
  <@the.title>The monitored test of ${endpoint.primary}</@>
  <@the.events>Events</@>
  <@the.information>Information, %</@>
  <@the.z>z</@>
  <@the.boundary>Boundary</@>
  <@the.power>Conditional<@br/>power, %</@>
  <@the.note>
    z is the signed root of ${test(rules)}, positive when the arm named first does better.
    <@stratified/> Conditional power assumes the present trend and one more
    look<#if study.masked>, and is for the side on which z lies</#if>. <@several/> Only the boundary
    allows for repeated looks; the intervals and p-values below do not. Each endpoint’s section has its cautions.
  </@>
</#macro>

<#macro looks rules>
  <@the.title>The boundary for ${endpoint.primary} at each look</@>
  <@the.stub>Look</@>
  <@the.events>Events</@>
  <@the.information>Information, %</@>
  <@the.spent>Alpha spent<@br/>so far</@>
  <@the.boundary>Boundary<@br/>for z</@>
  <@the.p>As a one-sided<@br/>p-value</@>
  <@the.note>
    The boundaries spend <@spending rules/>. That of a final look holds only if it is the next one,
    and has the planned events.
  </@>
</#macro>

<#macro look number present last><#if present>This look<#elseif last>Final look<#else>Look ${number}</#if></#macro>
