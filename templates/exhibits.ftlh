<#--
  Tables and figures. For the PDF, data-break marks where a page may start, and how many points of
  blank paper it is worth not to break there. What has the class "repeated" is shown again then.
-->
<#assign BETWEEN_STRIPS = 70 BETWEEN_GROUPS = 120 WITHIN_GROUP = 190>

<#macro frame exhibit lead first=true wide=false>
<div class="exhibit<#if !first> continued</#if><#if wide> wide</#if>" data-exhibit="${exhibit.id()}"<#if first> id="${exhibit.id()}"</#if><#if !lead?has_content> data-break="0"</#if>>
  ${lead}
  <div class="caption repeated">
    <p class="title">${page.nameOf(exhibit.id())}<#if page.pdf || !first><span class="again"> ${page.document.words.continued()}</span></#if>. ${exhibit.caption.title}</p>
    <p class="subjects">${exhibit.caption.subjects}</p>
  </div>
  <#nested>
</div>
</#macro>

<#macro notes exhibit footnotes=[]>
  <#if !exhibit.notes?has_content && !footnotes?has_content><#return></#if>
<div class="notes">
  <#list exhibit.notes as note><p class="note">${note}</p></#list>
  <#list footnotes as note><p class="note">${note.mark} ${page.document.words.notEstimable(note.reason)}</p></#list>
</div>
</#macro>

<#macro lines text><#list text?split("\n") as line>${line}<#sep> <br/></#list></#macro>

<#macro table it lead>
  <#list page.layout(it) as part>
  <@frame exhibit=it lead=part?is_first?then(lead, "") first=part?is_first wide=part.wide()>
  <div class="scroll"><table class="numbers" aria-label="${it.caption.title}">
    <colgroup class="repeated">
      <col style="width:${100 * part.stubWidth / part.width}%"/>
      <#list part.slots as slot><col style="width:${100 * slot.width / part.width}%"/></#list>
      <#if part.plotWidth gt 0><col style="width:${100 * part.plotWidth / part.width}%"/></#if>
    </colgroup>
    <@header it part/>
    <#list it.groups as group><@rows it part group group?is_first/></#list>
  </table></div>
  <#if part?is_last><@notes it it.footnotes()/></#if>
  </@frame>
  </#list>
</#macro>

<#macro header it part>
  <#local spanned = part.slots?filter(slot -> slot.column.spanner?has_content)>
  <#local depth = spanned?has_content?then(2, 1)>
    <thead class="repeated">
      <tr>
        <th class="stub last" scope="col" rowspan="${depth}">${it.stub}</th>
        <#list part.topHeadings as heading>
          <#if heading.spanner>
        <th class="spanner" scope="colgroup" colspan="${heading.columns}"><div><@lines heading.text/></div></th>
          <#else>
        <th class="last" scope="col" rowspan="${depth}"><@lines heading.text/></th>
          </#if>
        </#list>
        <#if part.plotWidth gt 0><th class="last plot" scope="col" rowspan="${depth}"><@small it.plotHead/></th></#if>
      </tr>
      <#list spanned>
      <tr class="second"><#items as slot><th class="last" scope="col"><@lines slot.column.heading/></th></#items></tr>
      </#list>
    </thead>
</#macro>

<#macro rows it part group first>
  <#local grouped = group.heading?has_content across = part.slots?size + (part.plotWidth gt 0)?then(2, 1)>
    <tbody>
  <#if grouped>
      <tr class="group repeated"<#if !first> data-break="${BETWEEN_GROUPS}"</#if>><th scope="rowgroup" colspan="${across}">${group.heading}</th></tr>
  </#if>
  <#list group.lines as line>
    <#local class = "depth-" + (grouped?then(1, 0) + line.indented?then(1, 0))>
    <#local breakable = !line?is_first && group.lines[line?index - 1].cells?has_content>
      <tr<#if breakable> data-break="${WITHIN_GROUP + (line.indented || !line.label?has_content)?then(40, 0) + line.label?has_content?then(0, 50)}"</#if>><#rt>
    <#if line.cells?has_content>
        <th class="${class}" scope="row">${line.label}</th><#t>
      <#list part.slots as slot><@cell it slot line.cells[part.from + slot?index]/></#list><#t>
      <#if part.plotWidth gt 0><td class="plot"><#if line.plot??><@small line.plot/></#if></td></#if><#t>
    <#else>
        <th class="${class}" colspan="${across}">${line.label}</th><#t>
    </#if>
      </tr><#lt>
  </#list>
    </tbody>
</#macro>

<#macro cell it slot value>
  <td><span class="lead" style="min-width:${slot.lead / 9}em">${value.lead}</span><#t>
  <#if slot.tail gt 0>
    <span class="tail" style="min-width:${slot.tail / 9}em">${value.tail}${it.markOf(value)}</span><#t>
  </#if>
  </td><#t>
</#macro>

<#macro figure it lead>
  <#local artwork = page.artwork(it) whole = artwork.whole()>
  <@frame it lead>
  <#if page.pdf>
  <table class="strips">
    <thead class="repeated"><tr><td><@drawing artwork.head/></td></tr></thead>
    <tbody>
      <#list artwork.strips as strip>
      <tr<#if !strip?is_first> data-break="${(artwork.strips?size <= 2 && whole.height <= 600)?then(WITHIN_GROUP, BETWEEN_STRIPS)}"</#if>><td><@drawing strip/></td></tr>
      </#list>
    </tbody>
  </table>
  <#else>
  <div class="scroll"><svg role="img" aria-label="${it.description}" viewBox="-4 -2 ${whole.width + 8} ${whole.height + 4}">${page.svg(it)?no_esc}</svg></div>
  </#if>
  <@notes it/>
  </@frame>
</#macro>

<#macro small it>
  <#if page.pdf>
    <div data-drawing="${page.place(it)}" style="width:${it.width}pt;height:${it.height}pt"></div><#t>
  <#else>
    <svg aria-hidden="true" viewBox="0 0 ${it.width} ${it.height}">${page.svgOf(it)?no_esc}</svg><#t>
  </#if>
</#macro>

<#macro drawing it>
<div data-drawing="${page.place(it)}" style="width:504pt;height:${it.height + 1}pt"></div>
</#macro>
