<#-- What a reader should beware of: what is doubtful, and what that does to which conclusion. -->

<#macro title>Checks</#macro>

<#function where i>
  <#return (study.arms?size gt 2)?then("${i.cause} with ${i.arm}", i.cause)>
</#function>

<#function inArm i>
  <#return study.arms?has_content?then(" with ${i.arm}", "")>
</#function>

<#function crossing i>
  <#if i.lowerAt?? && i.higherAt??>
    <#return "the incidence of ${i.cause} with ${i.arm} is clearly lower at ${time(i.lowerAt)}, but higher at ${time(i.higherAt)}">
  </#if>
  <#local lower = i.lowerAt??>
  <#return "the incidence of ${i.cause} with ${i.arm} is clearly ${lower?then('lower', 'higher')} at ${time(i.lowerAt!i.higherAt)}, yet its ${ratio('subdistribution')} is clearly ${lower?then('above', 'below')} 1">
</#function>

<#function sparse i>
  <#if i.arm??><#return "${i.cause} has ${count(i.counts[0], 'event')}${inArm(i)}"></#if>
  <#return "the model of ${i.cause} has ${count(i.counts[0], 'event')} for ${count(i.counts[1], 'coefficient')}">
</#function>

<#function shift s>
  <#return (s.shown == "unclear")?then("would no longer differ clearly", "would be clearly ${s.shown}") + s.allFail?then(
    " if every competing event were counted as one of its own",
    " if those with a competing event had stayed at risk, and never had it")>
</#function>

<#macro caution kind items exhibit named>
  <@b><#if named>${endpoint.label}: ${heading(kind)?uncap_first}<#else>${heading(kind)}</#if>.</@b>
  <#switch kind>
    <#on "curves-cross">
      ${items?map(crossing)?join("; ")?cap_first}. No one ratio sums that up, so read the curves
    <#on "unequal-censoring">
      The sHR takes the arms to be censored alike. Allowing for each arm’s own censoring moves it
      ${list(items?map(i -> "from ${i.values[0]} to ${i.values[1]} for ${where(i)}"))}, so it should
      not be relied on. The csHR and the curves do not rest on this
    <#on "few-entered">
      An early event falls when few have entered:
      ${list(items?map(i -> "${i.counts[0]} at risk${inArm(i)} at ${i.values[0]} ${endpoint.unit}"))}. It moves the whole curve after it, so the
      incidences may be far off
    <#on "few-clusters">
      There are only ${count(items[0].counts[0], "cluster")}, so the intervals tend to be too narrow, and the p-values too small
    <#on "few-events">
      <#if items?size lte 4>
        ${items?map(sparse)?join("; ")?cap_first}.
      <#else>
        Several arms or models have too few of ${list(distinct(items?map(i -> i.cause)))}.
      </#if>
      Those estimates and their intervals may be far off
    <#on "non-proportional">
      Proportional hazards are doubtful for the treatment’s
      ${list(items?map(i -> "${list(i.models?map(ratio))} of ${i.cause} (${i.values[0]})"))}. Such a ratio is an average that depends on the
      length of follow-up, and the incidence at each time is the safer guide
    <#on "test-disagrees">
      For ${list(items?map(where))}, only one of the unadjusted test and the model’s ratio is
      significant at ${study.alpha}, so that conclusion depends on the method
    <#on "few-at-risk">
      ${list(items?map(i -> "at ${timepoint(i.time)} ${i.counts[0]} ${i.counts[0].isOne?then('remains', 'remain')} at risk${inArm(i)}"))?cap_first}.
      The incidence then rests on few subjects: one event can move it by over 5 points, or follow-up has ended
    <#on "tipping">
      The effect on the hazard of ${list(items?map(where))} would no longer be clear if those who left
      follow-up early had run a risk only modestly unlike that of the rest: between half and twice it
    <#on "worst-case">
      <#if items?size lte 2>
        ${items?map(i -> "the hazard of ${where(i)} ${i.shifts?map(shift)?join(', and ')}")?join("; ")?cap_first}.
      <#else>
        An extreme assumption about the competing events would change what is concluded of the hazard of
        ${list(distinct(items?map(i -> i.cause)))}.
      </#if>
      The incidence does not rest on such assumptions
    <#on "interaction">
      The treatment’s effect seems to differ by
      ${list(items?map(i -> "${i.variable} for ${i.cause} (${i.values[0]})"))}, so the overall ratio may
      not hold in each subgroup. Among several tests, that may be chance
    <#on "small-strata">
      The strata have under five subjects on average. The ratios and tests compare subjects only within
      them, and so can differ from what the unstratified curves show
    <#on "subjects-left-out">
      The main model omits ${items[0].counts[0]} of ${count(items[0].counts[1], "subject")} for missing
      values, which biases its ratios if they differ from the rest
    <#on "incoherent-predictions">
      The Fine–Gray models’ predicted risks add up to over 100% for some subjects, so those predictions
      cannot all be right
  </#switch>
  <@see>${exhibit}</@see>
</#macro>

<#function heading kind>
  <#return {
    "curves-cross": "The effect changes direction",
    "unequal-censoring": "Follow-up differs between the arms",
    "few-entered": "Few had entered early on",
    "few-clusters": "Few clusters",
    "few-events": "Few events",
    "non-proportional": "The effect may change with time",
    "test-disagrees": "A test and its ratio disagree",
    "few-at-risk": "Few remain at risk",
    "tipping": "A conclusion is easily tipped",
    "worst-case": "A worst case changes a conclusion",
    "interaction": "The effect may differ between subgroups",
    "small-strata": "Small strata",
    "subjects-left-out": "Subjects left out",
    "incoherent-predictions": "Incoherent predictions"
  }[kind]>
</#function>

<#-- Advice to the plan's author, for the terminal. -->

<#macro timeVarying variables>
  Advice for ${endpoint.label}: proportional hazards are doubtful. To model that, add
  time-varying: {<#list variables as name>${name}: {form: spline}<#sep>, </#list>}
</#macro>

<#macro weightsByArm>
  Advice for ${endpoint.label}: the arms are censored differently. To allow for that, add
  methods: {censoring-weights: by-arm}
</#macro>
