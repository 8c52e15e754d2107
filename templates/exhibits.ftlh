<#-- Tables and figures. Up to this height, in points, one is never broken across pages. -->
<#assign KEPT_WHOLE = 400>

<#macro caption exhibit first=true>
<div class="caption"<#if first> id="${exhibit.id()}"</#if>>
  <p class="title">${page.nameOf(exhibit.id())}<#if !first> (continued)</#if>. ${exhibit.caption.title}</p>
  <p class="subjects">${exhibit.caption.subjects}</p>
</div>
</#macro>

<#macro notes exhibit>
  <#list exhibit.notes as note><p class="note">${note}</p></#list>
</#macro>

<#macro lines text><#list text?split("\n") as line>${line}<#sep> <br/></#list></#macro>

<#macro table it lead>
  <#list page.layout(it) as part>
<div class="exhibit${(part.height <= KEPT_WHOLE)?then(" whole", "")}" data-exhibit="${it.id()}">
  <#if part?is_first>${lead}</#if>
  <@caption it part?is_first/>
  <div class="scroll"><table class="numbers" aria-labelledby="${it.id()}">
    <colgroup>
      <col style="width:${part.stubWidth / 5.04}%"/>
      <#list part.slots as slot><col style="width:${slot.width / 5.04}%"/></#list>
    </colgroup>
    <@header it part/>
    <#list it.groups as group>
    <tbody<#if part.heightOf(group) <= KEPT_WHOLE / 2> class="whole"</#if>>
      <#if group.heading?has_content>
      <tr class="group"><th scope="rowgroup" colspan="${part.slots?size + 1}">${group.heading}</th></tr>
      </#if>
      <#list group.lines as line><@row it part line group.heading?has_content/></#list>
    </tbody>
    </#list>
  </table></div>
  <#if part?is_last>
  <div class="notes">
    <@notes it/>
    <#list it.footnotes() as note><p class="note"><sup>${note.mark}</sup> NE, not estimable: ${note.reason}.</p></#list>
  </div>
  </#if>
</div>
  </#list>
</#macro>

<#macro header it part>
  <#local spanned = part.slots?filter(slot -> slot.column.spanner?has_content)>
  <#local rows = spanned?has_content?then(2, 1)>
    <thead>
      <tr>
        <th class="stub last" scope="col" rowspan="${rows}">${it.stub}</th>
        <#list part.topHeadings as heading>
          <#if heading.spanner>
        <th class="spanner" scope="colgroup" colspan="${heading.columns}"><div>${heading.text}</div></th>
          <#else>
        <th class="last" scope="col" rowspan="${rows}"><@lines heading.text/></th>
          </#if>
        </#list>
      </tr>
      <#list spanned>
      <tr class="second"><#items as slot><th class="last" scope="col"><@lines slot.column.heading/></th></#items></tr>
      </#list>
    </thead>
</#macro>

<#macro row it part line grouped>
  <#local class = "depth-" + (grouped?then(1, 0) + line.indented?then(1, 0))>
  <#if !line.cells?has_content>
      <tr class="group"><th class="${class}" colspan="${part.slots?size + 1}">${line.label}</th></tr>
  <#else>
      <tr><th class="${class}" scope="row">${line.label}</th><#rt>
    <#list part.slots as slot>
      <#local cell = line.cells[part.from + slot?index]>
      <td><span class="lead" style="min-width:${slot.lead / 9}em">${cell.lead}</span><#t>
      <#if slot.tail gt 0>
        <span class="tail" style="min-width:${slot.tail / 9}em">${cell.tail}<#if cell.reason?has_content><sup>${it.markOf(cell)}</sup></#if></span><#t>
      </#if>
      </td><#t>
    </#list>
      </tr><#lt>
  </#if>
</#macro>

<#macro figure it lead>
  <#local artwork = page.artwork(it)>
  <#local whole = artwork.whole()>
<div class="exhibit${(whole.height <= KEPT_WHOLE || artwork.strips?size == 1)?then(" whole", "")}" data-exhibit="${it.id()}">
  ${lead}
  <@caption it/>
  <#if !page.pdf>
  <div class="scroll"><svg role="img" aria-label="${it.description}" viewBox="-4 -2 ${whole.width + 8} ${whole.height + 4}">${page.svg(it)?no_esc}</svg></div>
  <#else>
  <table class="strips">
    <thead><tr><td><@drawing artwork.head/></td></tr></thead>
    <tbody><#list artwork.strips as strip><tr><td><@drawing strip/></td></tr></#list></tbody>
  </table>
  </#if>
  <div class="notes"><@notes it/></div>
</div>
</#macro>

<#macro drawing it>
<div data-drawing="${page.place(it)}" style="width:504pt;height:${it.height + 1}pt"></div>
</#macro>
