@import org.relnavbench.app.report.page.Block
@import org.relnavbench.app.report.page.Page
@import org.relnavbench.app.report.page.Section
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="relnav-bench-format" content="${Page.FORMAT}">
<title>${page.title()}</title>
@template.style()
<style>@raw@page@endraw { @raw@bottom-left@endraw { content: "$unsafe{page.footerAsCss()}"; } }</style>
</head>
<body>
<header>
<p class="kind">relnav-bench · ${page.kind()}</p>
<h1>${page.name()}</h1>
@for(Block block : page.lead())
    @template.block(block)
@endfor
</header>
<nav>
@for(Section section : page.sections())
    <a href="#${section.id()}">${section.title()}</a>
@endfor
</nav>
<main>
@for(Section section : page.sections())
    <section id="${section.id()}">
    <h2>${section.title()}</h2>
    @for(Block block : section.blocks())
        @template.block(block)
    @endfor
    </section>
@endfor
</main>
</body>
</html>
