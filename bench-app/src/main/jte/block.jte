@import org.relnavbench.app.report.page.Block
@import org.relnavbench.app.report.page.Facts
@import org.relnavbench.app.report.page.Figure
@import org.relnavbench.app.report.page.Grid
@param Block block
@if(block instanceof Block.Banner banner)
    <div class="banner">
    <div class="verdict ${banner.tone().css()}"><span>${banner.label()}</span><strong>${banner.verdict()}</strong><p>${banner.reason()}</p></div>
    <div class="rig"><span>${banner.rigLabel()}</span><strong>${banner.rig()}</strong><p>${banner.rigMeaning()}</p></div>
    </div>
@elseif(block instanceof Block.Notice notice)
    <p class="notice ${notice.tone().css()}"><strong>${notice.title()}</strong> ${notice.text()}</p>
@elseif(block instanceof Block.Text text)
    <p class="text">${text.text()}</p>
@elseif(block instanceof Block.Heading heading)
    <h3 id="${heading.id()}">${heading.text()}</h3>
@elseif(block instanceof Block.Command command)
    <pre>${command.text()}</pre>
@elseif(block instanceof Facts facts)
    <dl class="${facts.css()}">
    @for(Facts.Fact fact : facts.facts())
        <div><dt>${fact.name()}</dt><dd class="${fact.css()}">${fact.value()}</dd></div>
    @endfor
    </dl>
@elseif(block instanceof Grid grid)
    @template.grid(grid)
@elseif(block instanceof Figure figure)
    @template.figure(figure)
@elseif(block instanceof Block.SignOff signOff)
    <p class="text">${signOff.statement()}</p>
    <table class="signatures">
    <thead><tr><td></td><th>Name</th><th>Date</th><th>Signature</th></tr></thead>
    <tbody>
    <tr><th>Tested by</th><td></td><td></td><td></td></tr>
    <tr><th>Reviewed by</th><td></td><td></td><td></td></tr>
    <tr><th>Approved by</th><td></td><td></td><td></td></tr>
    <tr><th>Remarks</th><td colspan="3"></td></tr>
    </tbody>
    </table>
@endif
