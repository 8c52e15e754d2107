<#-- What was filled in, and the main model beside that of the complete cases. -->

<#macro title>Missing covariates</#macro>

<#macro methods>
  <@b>Missing covariates.</@b> Where the plan says so, a missing value is filled in from the endpoint’s population, with
  no regard to arm or outcome, or becomes a level of its own. That leaves the treatment’s comparison unbiased only
  under randomisation <@cite>white</@cite>, and the covariate’s own ratio may be biased even then.
</#macro>

<#macro table filled complete>
  <@the.title>With missing covariates filled in, and without those subjects</@>
  <@the.complete>Complete cases (N${nbsp}=${nbsp}${complete})</@>
  <@the.note>
    <@abbreviations/> Filled in:
    <#list filled as f>
      ${f.variable} for ${count(f.subjects, "subject")},
      ${{"mean": "by the mean", "commonest": "by the commonest level", "level": "as a level of its own"}[f.rule]}${f?has_next?then(";", ".")}
    </#list>
    That is unbiased only for a randomised comparison.
  </@>
</#macro>
