<#-- The monitored statistic against its boundaries, beside the incidence of every cause. -->

<#macro figure>
  <@the.title>The statistic against its boundary, and the incidence of every cause</@>
  <@the.description>
    The monitored z statistic as a dot at this look's share of the information, with the boundary at
    each look; and step curves of the cumulative incidence of each cause by arm.
  </@>
  <@the.note>A boundary holds only at its dots: the looks so far, and a final one.</@>
</#macro>

<#macro panel cause arm against>${cause}<#if study.arms?size gt 2>: ${arm}<#if study.masked> vs ${against}</#if></#if></#macro>

<#macro labels>
  <@the.test>Monitored test</@>
  <@the.information>Information (%)</@>
  <@the.z>z</@>
  <@the.now>z at this look</@>
  <@the.boundary>Boundary</@>
  <@the.futility>Futility</@>
</#macro>
