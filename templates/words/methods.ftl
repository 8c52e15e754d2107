<#-- What was done, written from the plan. Each analysis has its own paragraph in its own file. -->

<#macro arms pools untested>
  <@b>Arms.</@b>
  <#if study.masked>
    The arms are masked by letters in random order, and compared with ${study.arms[0]} only because
    its letter is first. To keep the mask, the design, the hypotheses and the list of influential subjects are left
    out, and “[arm]” stands wherever the plan names an arm.
  <#elseif study.arms?has_content>
    ${list(study.arms[1..])} ${(study.arms?size gt 2)?then("are each", "is")} compared with
    ${study.arms[0]}, the reference.
  <#else>
    The study is analysed as one cohort, with no comparison of arms.
  </#if>
  <#list pools as p>${p.variable}: ${p.level} has the ${codes(p.codes)}. </#list>
  <#if untested>At an interim look a hypothesis is tested only by its boundary, if it has one.</#if>
</#macro>

<#macro cutoff>
  <@b>Cut-off.</@b> Subjects who entered after ${study.cutoff} are left out. Later events and
  follow-up are censored at that date.
</#macro>

<#function codes items>
  <#return (items?size == 1)?then("code ", "codes ") + list(quoted(items))>
</#function>

<#function filters all>
  <#return list(all?map(f -> "“${f.column}” is ${quoted(f.codes)?join(' or ')}"))>
</#function>

<#function source s>
  <#if !s.at??><#return codes(s.codes)></#if>
  <#return "at “${s.at}”" + s.when?has_content?then(", when ${filters(s.when)}", "")>
</#function>

<#function event e>
  <#if !e.sources?has_content><#return "${e.cause} (an intercurrent event)"></#if>
  <#if !e.composite><#return "${e.cause} (${source(e.sources[0])})"></#if>
  <#return "${e.cause} (the earliest of ${list(e.sources?map(s -> s.label + ', ' + source(s)))})">
</#function>

<#macro intercurrent it>
  <#list it.intercurrent as e>
    The intercurrent event ${e.source.label} (${source(e.source)}<#if e.plus != "0">, plus
    ${count(e.plus, singular(it.time.unit))}</#if>) has the ${strategyName(e.strategy)} strategy
    <#if e?is_first><@cite>ich-e9r1</@cite></#if>
    <#switch e.strategy>
      <#on "treatment-policy">: it is counted, and follow-up goes on.
      <#on "hypothetical">: it censors, which assumes that it is independent of the outcome.
      <#on "while-on-treatment">: it competes with the causes.
      <#on "composite">: it counts as ${endpoint.primary}.
    </#switch>
  </#list>
  <#if it.intercurrent?filter(e -> e.strategy != "treatment-policy")?has_content>A cause wins a tie with it.</#if>
</#macro>

<#macro records it>
  <#if it.file??>
    Each subject’s record is their row of “${it.file}”<#if it.where?has_content> where ${filters(it.where)}</#if>.
  <#elseif it.where?has_content>
    The records are the rows where ${filters(it.where)}.
  </#if>
  <#if it.status??>The codes are in column “${it.status}”.</#if>
</#macro>

<#macro timing it end>
  <#if !it.from??>
    The time of ${end} is in “${it.column}”,
  <#elseif it.elapsed>
    Time runs from the date in “${it.from}”, with its time of day, to that of ${end} in “${it.column}”,
  <#else>
    Time runs from the date in “${it.from}”, which is day 1, to that of ${end} in “${it.column}”,
  </#if>
  in ${it.unit}
  <#if it.unit != endpoint.unit>
    , reported in ${endpoint.unit}
    (${it.lengths?map(l -> (l.unit == "hours")?then("a day is 24 hours", "a ${singular(l.unit)} is ${l.days} days"))?join("; ")})
  </#if>
  .
</#macro>

<#macro mainModel>
  <#if !study.arms?has_content && !endpoint.adjust?has_content>
    With neither arms nor covariates to adjust for, no model is fitted.
  <#else>
    <#if endpoint.adjust?has_content>
      The main model holds <#if study.arms?has_content>the treatment, adjusted for</#if>
      ${list(endpoint.adjust)}; each variable is also fitted by itself.
    <#else>
      The main model holds the treatment alone.
    </#if>
    <#if endpoint.strata?has_content>
      Tests and models are stratified by <#if endpoint.strata?size gt 1>the combinations of</#if>
      ${list(endpoint.strata)}.
    </#if>
  </#if>
  <#if !endpoint.timesPlanned>
    The plan names no timepoints; those shown are round values within follow-up.
  </#if>
</#macro>

<#macro causes it>
  <#if endpoint.competing>
    The time to the first of these competing causes: ${list(it.causes?map(event))}. The primary
    cause is ${endpoint.primary}.
  <#else>
    The time to ${event(it.causes[0])}. With no competing cause this is ordinary survival, so Gray’s
    test, the Fine–Gray model and the worst cases do not apply.
  </#if>
  <#if it.censored?has_content>Follow-up is censored for ${codes(it.censored)}.</#if>
  <#if it.derived>
    The earliest event counts, and a tie goes to the cause listed first in the plan; without any,
    follow-up is censored at the last contact.
  </#if>
  <@records it.records/>
  <@timing it.time it.derived?then("last contact", "event or censoring")/>
</#macro>

<#macro definition it modelled readLikeParent safety parent="">
  <#if parent?has_content>
    <@b>Sensitivity analysis of ${parent}: ${endpoint.label}.</@b>
  <#elseif safety>
    <@b>Follow-up for adverse events.</@b>
  <#else>
    <@b>Endpoint: ${endpoint.label}.</@b>
  </#if>
  <#if readLikeParent>
    Causes and times are read as for that endpoint.
    <#if !it.intercurrent?has_content>It has no intercurrent event.</#if>
  <#elseif safety>
    It ends at the last contact, or earlier with ${it.causes?map(event)?join(" or ")}.
    <@records it.records/> <@timing it.time "last contact"/>
  <#else>
    <@causes it/>
  </#if>
  <@intercurrent it/>
  <#if endpoint.horizon??>Everyone is censored at ${time(endpoint.horizon)}; an event at that time counts.</#if>
  <#if it.armColumn??>The arms are those of column “${it.armColumn}”.</#if>
  <#if it.population?has_content>
    The population, ${endpoint.population}, has the subjects for whom ${filters(it.population)}.
  <#else>
    The population is every subject.
  </#if>
  <#if endpoint.landmark??>
    This is a landmark analysis: it keeps only those who were event-free and still followed after
    ${time(endpoint.landmark)}, with any internal covariate fixed at its value then. Times still
    count from entry.
  </#if>
  <#if modelled><@mainModel/></#if>
</#macro>

<#macro design modelled notRun entry="" cluster="" weights="" clusters="">
  <@b>${allowances()?cap_first}<#if study.severalEndpoints>: ${endpoint.label}</#if>.</@b>
  <#if entry?has_content>
    A subject is at risk only after their entry, in “${entry}”, which is taken to be independent of the outcome. Risks are
    those of someone who is event-free when the first subject enters.
    <#if endpoint.competing && modelled>
      The Fine–Gray weights allow for entry as well as censoring <@cite>geskus</@cite>.
    </#if>
  </#if>
  <#if cluster?has_content>The ${count(clusters, "cluster")} of “${cluster}” are the independent units.</#if>
  <#if weights?has_content>
    Estimates are weighted by “${weights}”, and those weights are taken as known. Counts of subjects, of events and of those at risk are not weighted.
  </#if>
  <#if modelled && endpoint.robust>
    Every variance is robust: the sum over ${cluster?has_content?then("clusters", "subjects")} of their squared influence
    <@cite>lin-wei</@cite>, with no correction for a small sample.
    <#if study.arms?has_content>
      <#if cluster?has_content>A contrast allows for the clusters that hold both arms.</#if>
      What is called the log-rank test<#if endpoint.competing>, or Gray’s,</#if> is the robust score test of the
      Cox<#if endpoint.competing> or the Fine–Gray</#if> model.
    </#if>
  <#elseif modelled && endpoint.competing && study.arms?has_content>
    What is called Gray’s test is the robust score test of the Fine–Gray model.
  </#if>
  <#if modelled && endpoint.competing>The Fine–Gray variance takes that model’s own weights as known.</#if>
  <#list notRun as n>
    Not run, for want of a method that allows for
    ${list(n.because?map(f -> {"entry": "late entry", "cluster": "clusters", "weights": "weights"}[f]))?replace(" and ", " or ")}:
    ${list(n.phrases)}.
  </#list>
</#macro>

<#macro conventions hypotheses>
  <@b>Conventions.</@b> Confidence intervals are ${study.level}.
  ${hypotheses?then("Apart from those of the hypotheses, p-values", "P-values")} are two-sided, with no
  adjustment for multiplicity. A hazard is called lower or higher when its ratio’s interval in the
  main model excludes 1, and an incidence when the interval of its difference excludes 0. Otherwise
  there is “no clear difference”, which is not evidence of no effect. NE marks what is not estimable,
  and a footnote gives the reason.
</#macro>

<#macro leftOut analyses>
  <@b>Left out.</@b> The plan skips these analyses, which were left out:
  ${list(analyses?map(a -> "${a.phrase} (${a.name})"))}.
</#macro>
