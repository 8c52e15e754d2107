<#-- The names and phrases that the whole report shares. Every file of words can use these. -->

<#macro labels>
  <@the.term>Term</@>
  <@the.comparison>Comparison</@>
  <@the.variable>Variable</@>
  <@the.p>p</@>
  <@the.chiSquare>χ² (df)</@>
  <@the.mainModel>Main model</@>
  <@the.allArms>All arms</@>
  <@the.eventsOfSubjects>Events/<@br/>subjects</@>
  <@the.timeColumn>Time,<@br/>${endpoint.unit}</@>
  <@the.timeAxis>Time (${endpoint.unit})</@>
  <@the.ratioAxis>Hazard ratio (log scale)</@>
  <@the.notEstimable>Not estimable</@>
  <@the.band>${study.level} pointwise band</@>
  <#-- Under a mask the first arm need not be the reference. -->
  <@the.reference><#if !study.masked>(reference)</#if></@>
  <@the.firth>Firth’s estimate</@>
  <@the.firthNote>
    Firth’s estimate is a penalised cause-specific ratio, given where the usual one has no finite
    value. Its interval and p-value are from the profile likelihood. It rests on few events, and the
    penalty draws it towards 1.
  </@>
</#macro>

<#-- Times -->

<#function time t>
  <#return count(t, singular(endpoint.unit))>
</#function>

<#-- In shells a timepoint is not known unless the plan gives it. -->
<#function timepoint t>
  <#return (study.shells && !endpoint.timesPlanned)?then("x ${endpoint.unit}", time(t))>
</#function>

<#function timepointNumber t>
  <#return (study.shells && !endpoint.timesPlanned)?then("x", t)>
</#function>

<#-- Models. A hazard is "cause-specific" or "subdistribution". -->

<#function ci>
  <#return "${study.level}${nbsp}CI">
</#function>

<#function ratio hazard>
  <#return endpoint.competing?then((hazard == "cause-specific")?then("csHR", "sHR"), "HR")>
</#function>

<#function ratioHeading hazard>
  <#return "${ratio(hazard)} (${ci()})">
</#function>

<#function model hazard>
  <#return endpoint.competing?then((hazard == "cause-specific")?then("Cause-specific", "Fine–Gray"), "Cox")>
</#function>

<#function modelHeading hazard>
  <#return "${model(hazard)} model">
</#function>

<#function armTest hazard>
  <#return (hazard == "cause-specific")?then("Log-rank", "Gray")>
</#function>

<#macro abbreviations>
  <#if endpoint.competing>
    CI, confidence interval; csHR, cause-specific hazard ratio (Cox); sHR, subdistribution hazard
    ratio (Fine–Gray).
  <#else>
    CI, confidence interval; HR, hazard ratio (Cox).
  </#if>
</#macro>

<#macro stratified>
  <#if endpoint.strata?has_content>Stratified by ${list(endpoint.strata)}.</#if>
</#macro>

<#macro notEstimable reason>NE, not estimable: ${reason}.</#macro>

<#-- Arms and terms -->

<#-- The arm that the others are compared with: by its role or, under a mask, by its letter. -->
<#function referenceArm>
  <#return study.masked?then(study.arms[0], "the reference arm")>
</#function>

<#function versus it>
  <#return "${it.level} vs ${it.reference}">
</#function>

<#function term it>
  <#switch it.kind>
    <#on "numeric"><#return "${it.variable}, per ${it.per.isOne?then('unit', it.per)}">
    <#on "spline"><#return "${it.variable}, piece ${it.piece} of its spline">
    <#on "onset"><#return "${it.variable}: after vs before">
    <#default><#return "${it.variable}: ${versus(it)}">
  </#switch>
</#function>

<#macro spline variable>${variable}: a spline, with no one ratio</#macro>

<#macro levelsHeading variable reference>${variable} (vs ${reference})</#macro>

<#macro favours arm>Favours ${arm}</#macro>

<#macro armHeading arm subjects>${arm}<@br/>(N${nbsp}=${nbsp}${subjects})</#macro>

<#-- Captions -->

<#-- Such as "late entry and weights"; empty for a plain sample. -->
<#function allowances>
  <#return list(endpoint.lateEntry?then(["late entry"], []) + endpoint.clustered?then(["clusters"], [])
      + endpoint.weighted?then(["weights"], []))>
</#function>

<#macro population subjects>
  ${endpoint.population}<#if endpoint.landmark??>, event-free at ${time(endpoint.landmark)}</#if>
  (N${nbsp}=${nbsp}${subjects}<#if allowances()?has_content>, with ${allowances()}</#if>)
</#macro>

<#macro captionTitle title>${title}<#if study.severalEndpoints>: ${endpoint.label}</#if></#macro>

<#macro captionSubjects subjects complete="">
  <#if !study.severalEndpoints>${endpoint.label}.</#if>
  <@population subjects/>
  <#if complete?has_content>, of whom ${complete} have complete data</#if>
</#macro>

<#-- The strategies of ICH E9(R1) -->

<#function strategyName strategy>
  <#return strategy?replace("-", " ")>
</#function>

<#-- What a hypothesis is tested on. -->
<#function measureOf it>
  <#switch it.measure>
    <#on "logrank"><#return "log-rank test">
    <#on "gray"><#return "Gray’s test">
    <#on "cause-specific"><#return endpoint.adjust?has_content?then("adjusted ", "") + ratio("cause-specific")>
    <#on "fine-gray"><#return endpoint.adjust?has_content?then("adjusted sHR", "sHR")>
    <#on "risk-difference"><#return "risk difference at ${time(it.at)}">
    <#default><#return "risk ratio at ${time(it.at)}">
  </#switch>
</#function>

<#macro forestNote margins>
  On the plot’s log axis, left of 1 favours the arm compared, except where more events are better.
  <#if margins>A dotted line is a margin.</#if>
</#macro>

<#macro armsCompared>${(study.arms?size == 2)?then(study.arms[1], "Each arm")} against ${study.arms[0]}</#macro>
