<#-- The contents list and the PDF's bookmarks. -->

<#macro list document>
<div class="contents" id="contents" role="navigation" aria-label="Contents">
  <h2>Contents</h2>
  <#list document.sections as section>
    <@entry section.id() section.heading() "main"/>
    <#list section.subsections as subsection><@entry subsection.id() subsection.heading() "sub"/></#list>
  </#list>
  <#list ["table", "figure"] as kind>
    <#list document.exhibits()?filter(exhibit -> exhibit.kind() == kind)>
      <h3 data-break="0">${kind?cap_first}s</h3>
      <#items as exhibit><@entry exhibit.id() title(exhibit) "listed"/></#items>
    </#list>
  </#list>
</div>
</#macro>

<#macro entry id text class>
<p class="${class}" data-break="400"><a href="#${id}">${text}</a></p>
</#macro>

<#macro bookmarks document>
<bookmarks>
  <@exhibits document.opening/>
  <bookmark name="Contents" href="#contents"/>
  <#list document.sections as section><@bookmark section/></#list>
</bookmarks>
</#macro>

<#macro bookmark section>
<bookmark name="${section.heading()}" href="#${section.id()}">
  <@exhibits section.blocks/>
  <#list section.subsections as subsection><@bookmark subsection/></#list>
</bookmark>
</#macro>

<#macro exhibits blocks>
  <#list blocks?filter(block -> ["table", "figure"]?seq_contains(block.kind())) as exhibit>
    <bookmark name="${title(exhibit)}" href="#${exhibit.id()}"/>
  </#list>
</#macro>

<#function title exhibit>
  <#return page.nameOf(exhibit.id()) + ". " + exhibit.caption.title>
</#function>
