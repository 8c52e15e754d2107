<#-- The plan's hypotheses and their decisions. -->

<#macro title>Hypotheses</#macro>

<#macro node number>H${number}</#macro>

<#macro rule procedure alpha>
  The hypotheses share a one-sided level of ${alpha},
  <#switch procedure>
    <#on "sequence">in a fixed sequence: each is tested only if all before it were shown.
    <#on "holm">by Holm’s procedure.
    <#on "hochberg">by Hochberg’s procedure.
    <#on "graph">by a graph: each is tested at its share of that level, which it hands on once it is shown.
  </#switch>
</#macro>

<#macro methods procedure alpha measures equivalence>
  <@b>Hypotheses.</@b> <@rule procedure alpha/>
  <#if procedure != "sequence">The procedure is as published <@cite>${procedure}</@cite>.</#if>
  An adjusted p-value is the smallest such level at which its hypothesis would be shown.
  <#if measures?filter(m -> m != "logrank" && m != "gray")?has_content>
    An estimate is held against its margin by a Wald test, with ratios on the log scale.
  </#if>
  <#if measures?seq_contains("logrank") || measures?seq_contains("gray")>
    A test of two arms gives the signed root of its χ².
  </#if>
  <#if equivalence>Equivalence takes the larger p-value of two one-sided tests.</#if>
  A hypothesis that cannot be estimated is not shown.
</#macro>

<#function outcome it>
  <#return it.ambiguous?then("${it.cause} (${endpoint.label})", it.cause)>
</#function>

<#macro statement it graph>
  <#local unit = (it.measure == "risk-difference")?then(" points", "")>
  <@b><@node it.number/>, ${it.name}.</@b>
  ${it.claim?cap_first} of ${it.arm} against ${study.arms[0]} for ${outcome(it)}, by
  <#if it.measure != "gray">the</#if> ${measureOf(it)}:
  <#if it.claim == "equivalence">
    the claim is that it lies between ${it.margins[0]} and ${it.margins[1]}${unit}.
  <#elseif it.claim == "non-inferiority">
    the claim is that it lies ${(it.benefit == "fewer")?then("below", "above")} the margin of ${it.margins[0]}${unit}, as
    ${it.benefit} events are better.
  <#else>
    the claim is of ${it.benefit} events.
  </#if>
  <#if graph>
    It starts with a weight of ${it.weight}, and passes on
    ${it.passes?has_content?then(list(it.passes?map(p -> "${p.share.isOne?then('all', p.share)} to H${p.to}")), "nothing")}.
  </#if>
</#macro>

<#macro table procedure alpha measures unshown untested population="">
  <@the.title>Hypotheses and decisions</@>
  <@the.subjects>
    <#if population?has_content>${population}.</#if> <@armsCompared/>; ${{"sequence": "fixed sequence", "holm": "Holm’s procedure",
      "hochberg": "Hochberg’s procedure", "graph": "graphical procedure"}[procedure]} at one-sided ${alpha}
  </@>
  <@the.stub>Hypothesis</@>
  <@the.estimate>Estimate<@br/>(${ci()})</@>
  <@the.margin>Margin</@>
  <@the.p>p</@>
  <@the.adjusted>Adjusted<@br/>p</@>
  <@the.decision>Decision</@>
  <@the.note>
    The p-values are one-sided. The decision follows the adjusted p<#if study.monitored>, which allows for the earlier looks</#if>; intervals are not adjusted for
    multiplicity.
    <#if measures?seq_contains("risk-difference")>Differences are in percentage points.</#if>
    <#if measures?seq_contains("logrank") || measures?seq_contains("gray")>
      A test’s z is positive if it favours the arm.
    </#if>
    <#if unshown>“Not shown” does not by itself show the opposite.</#if>
    <#if untested>“Not tested”: an earlier hypothesis was not shown, so no level was left for it.</#if>
  </@>
</#macro>

<#macro row it population="">
  <@node it.number/>, ${it.name}: ${it.claim} <#if study.arms?size gt 2>of ${it.arm}</#if> for ${outcome(it)};
  ${measureOf(it)}<#if population?has_content>; ${population}</#if>
</#macro>

<#macro z>(z)</#macro>

<#macro margin it><#if it.claim != "superiority">${it.margins?join(" to ")}</#if></#macro>

<#macro decision claim rejected tested estimable>
  <#if study.shells>
    [Decision]
  <#elseif rejected>
    ${{"superiority": "Superior", "non-inferiority": "Non-inferior", "equivalence": "Equivalent"}[claim]}
  <#else>
    ${(tested || !estimable)?then("Not shown", "Not tested")}
  </#if>
</#macro>

<#macro graph all>
  <@the.title>The graph of the hypotheses</@>
  <@the.axis>As planned</@>
  <@the.description>
    A circle for each hypothesis, with arrows between them.
    <#list all as h>
      H${h.number} starts with ${h.weight}<#list h.passes as p>, and passes ${p.share} to H${p.to}</#list>.
    </#list>
  </@>
  <@the.note>
    A circle holds a hypothesis’s starting share of the level, and an arrow the part of its share that
    it hands on once it is shown. ${all?map(h -> "H${h.number}, ${h.name}")?join("; ")}.
  </@>
</#macro>
