<#-- The papers that the methods cite, by the keys that they give to <@cite>. -->

<#macro title>References</#macro>

<#macro mark numbers>[${numbers?join(",${nbsp}")}]</#macro>

<#macro reference number key>${number}. ${paper(key)}</#macro>

<#function paper key>
  <#return {
    "aalen-johansen": "Aalen OO, Johansen S. An empirical transition matrix for non-homogeneous Markov chains based on censored observations. Scand J Stat 1978;5:141–150.",
    "andersen": "Andersen PK. Decomposition of number of life years lost according to causes of death. Stat Med 2013;32:5278–5285.",
    "brookmeyer": "Brookmeyer R, Crowley J. A confidence interval for the median survival time. Biometrics 1982;38:29–41.",
    "clark": "Clark TG, Altman DG, De Stavola BL. Quantification of the completeness of follow-up. Lancet 2002;359:1309–1310.",
    "cox": "Cox DR. Regression models and life-tables. J R Stat Soc B 1972;34:187–220.",
    "fine-gray": "Fine JP, Gray RJ. A proportional hazards model for the subdistribution of a competing risk. J Am Stat Assoc 1999;94:496–509.",
    "firth": "Heinze G, Schemper M. A solution to the problem of monotone likelihood in Cox regression. Biometrics 2001;57:114–119.",
    "geskus": "Geskus RB. Cause-specific cumulative incidence estimation and the Fine and Gray model under both left truncation and right censoring. Biometrics 2011;67:39–49.",
    "grambsch": "Grambsch PM, Therneau TM. Proportional hazards tests and diagnostics based on weighted residuals. Biometrika 1994;81:515–526.",
    "graph": "Bretz F, Maurer W, Brannath W, Posch M. A graphical approach to sequentially rejective multiple test procedures. Stat Med 2009;28:586–604.",
    "gray": "Gray RJ. A class of K-sample tests for comparing the cumulative incidence of a competing risk. Ann Stat 1988;16:1141–1154.",
    "harrell": "Harrell FE. Regression Modeling Strategies, 2nd edition. Springer, 2015.",
    "hochberg": "Hochberg Y. A sharper Bonferroni procedure for multiple tests of significance. Biometrika 1988;75:800–802.",
    "holm": "Holm S. A simple sequentially rejective multiple test procedure. Scand J Stat 1979;6:65–70.",
    "ich-e9r1": "ICH E9(R1). Addendum on estimands and sensitivity analysis in clinical trials. International Council for Harmonisation, 2019.",
    "jackson": "Jackson D, White IR, Seaman S, et al. Relaxing the independent censoring assumption in the Cox proportional hazards model using multiple imputation. Stat Med 2014;33:4681–4694.",
    "jennison": "Jennison C, Turnbull BW. Interim analyses: the repeated confidence interval approach. J R Stat Soc B 1989;51:305–361.",
    "kaplan-meier": "Kaplan EL, Meier P. Nonparametric estimation from incomplete observations. J Am Stat Assoc 1958;53:457–481.",
    "kleinbaum": "Kleinbaum DG, Klein M. Survival Analysis: A Self-Learning Text, 3rd edition, chapter 9. Springer, 2012.",
    "lan-demets": "Lan KKG, DeMets DL. Discrete sequential boundaries for clinical trials. Biometrika 1983;70:659–663.",
    "li": "Li J, Scheike TH, Zhang MJ. Checking Fine and Gray subdistribution hazards model with cumulative sums of residuals. Lifetime Data Anal 2015;21:197–217.",
    "lin-wei": "Lin DY, Wei LJ. The robust inference for the Cox proportional hazards model. J Am Stat Assoc 1989;84:1074–1078.",
    "lin": "Lin DY, Wei LJ, Ying Z. Checking the Cox model with cumulative sums of martingale-based residuals. Biometrika 1993;80:557–572.",
    "lunn-mcneil": "Lunn M, McNeil D. Applying Cox regression to competing risks. Biometrics 1995;51:524–532.",
    "mantel": "Mantel N. Evaluation of survival data and two new rank order statistics arising in its consideration. Cancer Chemother Rep 1966;50:163–170.",
    "maurer": "Maurer W, Bretz F. Multiple testing in group sequential trials using graphical approaches. Stat Biopharm Res 2013;5:311–320.",
    "newcombe": "Newcombe RG. Interval estimation for the difference between independent proportions: comparison of eleven methods. Stat Med 1998;17:873–890.",
    "ozenne": "Ozenne BMH, Scheike TH, Stærk L, Gerds TA. On the estimation of average treatment effects with right-censored time to event outcome and competing risks. Biom J 2020;62:751–763.",
    "pampallona": "Pampallona S, Tsiatis AA, Kim K. Interim monitoring of group sequential trials using spending functions for the type I and type II error probabilities. Drug Inf J 2001;35:1113–1121.",
    "pepe-mori": "Pepe MS, Mori M. Kaplan–Meier, marginal or conditional probability curves in summarizing competing risks failure time data? Stat Med 1993;12:737–751.",
    "peterson": "Peterson AV. Bounds for a joint distribution function with fixed sub-distribution functions. Proc Natl Acad Sci USA 1976;73:11–13.",
    "rubin": "Rubin DB. Multiple Imputation for Nonresponse in Surveys. Wiley, 1987.",
    "savvy": "Stegherr R, Beyersmann J, Jehl V, et al. Survival analysis for AdVerse events with VarYing follow-up times (SAVVY): rationale and statistical concept of a meta-analytic study. Biom J 2021;63:650–670.",
    "white": "White IR, Thompson SG. Adjusting for partially missing baseline measurements in randomized trials. Stat Med 2005;24:993–1007.",
    "zheng": "Zheng M, Klein JP. Estimates of marginal survival for dependent competing risks based on an assumed copula. Biometrika 1995;82:127–138.",
    "zhou": "Zhou B, Latouche A, Rocha V, Fine J. Competing risks regression for stratified data. Biometrics 2011;67:661–670."
  }[key]!key>
</#function>
