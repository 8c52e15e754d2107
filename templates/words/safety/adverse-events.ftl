<#-- The adverse events. No term has a p-value. -->

<#macro title>${endpoint.label}</#macro>

<#function filters all>
  <#return list(all?map(f -> "“${f.column}” is ${quoted(f.codes)?join(' or ')}"))>
</#function>

<#macro methods file onset term competing sets where compared>
  <@b>${endpoint.label}.</@b> The records are the rows of “${file}”<#if where?has_content> where ${filters(where)}</#if>,
  with their terms in “${term}”. One counts if its onset, in “${onset}”, lies from the first day to the
  end of the subject’s follow-up, which ${competing?join(" or ")} also ends.
  <#list sets as s>${s.label}: those where ${filters(s.where)}. </#list>
  For each term, organ system and set, the time to a subject’s first such event has the Aalen–Johansen
  estimate, with those events competing <@cite>savvy</@cite>. A rate is such subjects over the time until
  that event or the end of follow-up.
  <#if compared>
    A difference has Newcombe’s interval <@cite>newcombe</@cite>, from each arm’s Wilson limits at the
    sample size that its variance implies, and so holds where an arm has no events. Both models are fitted
    where every arm has five subjects with the event. No term is tested, and no interval allows for there
    being many.
  </#if>
</#macro>

<#macro when found planned=""><#if planned?has_content>${time(planned)}<#else>${found} ${endpoint.unit}</#if></#macro>

<#macro group kind text>
  <#if kind == "any">
    Any adverse event
  <#elseif study.shells && kind != "set">
    ${(kind == "term")?then("[Term]", "[Organ system]")}
  <#else>
    ${text?has_content?then(text, "Not coded")}
  </#if>
</#macro>

<#macro columns>
  <@the.subjects>Subjects,<@br/>n (%)</@>
  <@the.records>Records</@>
  <@the.rate>Rate</@>
  <@the.risk>Incidence,<@br/>% (${ci()})</@>
  <@the.competing>Competing,<@br/>%</@>
  <@the.difference>Difference,<@br/>points (${ci()})</@>
  <@the.count>n (%)</@>
  <@the.shortRate>Rate</@>
  <@the.shortRisk>Inc.</@>
  <@the.shortCompeting>Comp.</@>
</#macro>

<#macro counts>
  n (%), the subjects with such an event at any time of follow-up; the rate is of them, per 100
  subject-years at risk.
</#macro>

<#macro overview when competing risks>
  <@the.title>Adverse events: overview</@>
  <@the.note>
    <@counts/>
    <#if risks>
      CI, confidence interval. The incidence is that by ${when}; the competing incidence is that of
      ${competing?join(" or ")} before any such event.
    </#if>
  </@>
</#macro>

<#macro ratioName hazard>${(hazard == "cause-specific")?then("csHR", "sHR")} (${ci()})</#macro>

<#macro ratios>
  <@the.title>Adverse events: hazard ratios</@>
  <@the.event>The event</@>
  <@the.competing>What competes with it</@>
  <@the.note>
    CI, confidence interval; csHR, cause-specific hazard ratio; sHR, subdistribution hazard ratio. They are
    unadjusted, and given only where every arm has five such subjects.
  </@>
</#macro>

<#macro terms when atLeast risks systems arm="">
  <@the.title>
    Adverse events by <#if systems>organ system and</#if> term<#if study.arms?size gt 2>: ${arm}</#if>
  </@>
  <@the.stub><#if systems>Organ system, term<#else>Term</#if></@>
  <@the.note>
    The terms with an incidence of at least ${atLeast}<#if study.arms?has_content> in some arm</#if>; results.csv has all.
    <#if systems>A system counts all its terms.</#if> <@counts/>
    <#if risks>
      Inc., incidence by ${when}, %; Comp., that of a competing event first, %<#if arm?has_content>; CI, confidence
      interval, which does not allow for the number of terms</#if>.
    </#if>
  </@>
</#macro>

<#macro accounts>
  <@the.title>Adverse events: what became of each record</@>
</#macro>

<#macro read>Records read</#macro>

<#function fate fate>
  <#return {
    "not-selected": "Not selected by the plan",
    "outside-population": "Of a subject outside the population",
    "no-onset": "Without an onset",
    "before": "Before the first day",
    "after": "After the end of follow-up",
    "counted": "Records counted"
  }[fate]>
</#function>

<#macro curves>
  <@the.title>Adverse events: cumulative incidence</@>
  <@the.description>
    For any adverse event and each set of them, step curves of the incidence by arm, beside those of the
    competing events.
  </@>
  <@the.axis>Incidence (%)</@>
  <@the.note>Aalen–Johansen estimates of a first such event, and of a competing event before one.</@>
</#macro>

<#macro eventPanel>The event</#macro>

<#macro competingPanel>Competing</#macro>

<#macro dots when atLeast>
  <@the.title>Adverse events: the terms by their difference</@>
  <@the.description>
    For each term, dots at its incidence in the two arms, and their difference with its confidence
    interval; the largest difference is first.
  </@>
  <@the.axis>Incidence (%)</@>
  <@the.note>
    The incidence by ${when} of the terms that reach ${atLeast} in some arm. Right of 0, the arm has more
    than ${study.arms[0]}. Among many terms, some intervals exclude 0 by chance.
  </@>
</#macro>

<#macro differenceAxis>Difference, points (${study.level} CI)</#macro>

<#macro any when it>
  <@b>${it.group}<#if study.arms?size gt 2>, ${it.arm}</#if>.</@b> By ${when} the incidence was ${it.risk}% with
  ${it.arm} and ${it.reference}% with ${study.arms[0]}: a difference of ${it.difference} points.
</#macro>

<#macro largest when largest terms>
  <@b>The largest differences in adverse events</@b> by ${when}, against ${study.arms[0]}, with their ${ci()}:
  <#list largest as e>
    ${e.group}, ${e.risk}% with ${e.arm} and ${e.reference}%, ${e.difference} points${e?has_next?then(";", ".")}
  </#list>
  As the largest among ${count(terms, "term")}, they are likely to be overstated.
</#macro>

<#macro noTerms atLeast>No term reaches an incidence of ${atLeast}; results.csv has them all.</#macro>
