// The look of a PDF note. pdf.py fills in the colours and writes the calls.
#let ink = rgb("$ink")
#let grey = rgb("$grey")
#let rule = 0.4pt + rgb("$rule")
#let colours = (pass: rgb("$pass"), fail: rgb("$fail"), incomplete: rgb("$incomplete"))
#let tints = (pass: rgb("$pass_tint"), fail: rgb("$fail_tint"), incomplete: rgb("$incomplete_tint"))
#let hatch = tiling(size: (2.4pt, 8pt), rect(width: 1.2pt, height: 8pt, fill: colours.incomplete))

#let note(language, label, title, author, footer, body) = {
  set document(title: title, author: author, date: none)
  set text(font: "Libertinus Serif", size: 10pt, lang: language.split(regex("[_-]")).first(), ligatures: false)
  set par(leading: 0.5em)
  set block(spacing: 7pt)
  set page(paper: "a4", margin: (x: 18mm, top: 18mm, bottom: 22mm), footer: {
    set text(8pt, grey)
    grid(columns: (1fr, auto), gutter: 1em, footer, context counter(page).display("1 / 1", both: true))
  })
  show math.equation: set text(9.5pt)
  show math.equation: set align(left)
  show math.equation: set block(breakable: true)
  show heading: it => text(ink, if it.level == 1 { 14pt } else { 10.5pt }, weight: "bold", it.body)
  block(text(10pt, grey, label))
  block(above: 9pt, below: 14pt, text(22pt, ink, weight: "bold", title))
  body
}

// A name with no space in it may still break, sooner than run into the next column.
// Boxes would set a script that runs from right to left backwards, and part its joined letters.
#let joined = regex("[\\p{Arabic}\\p{Hebrew}\\p{Syriac}\\p{Thaana}\\p{Devanagari}\\p{Bengali}\\p{Tamil}]")
#let breakable(name, longest) = if name.clusters().len() > longest and joined not in name { name.clusters().map(box).join() } else { name }
#let code(name) = text(7.5pt, grey, font: "DejaVu Sans Mono", breakable(name, 20))
#let member(name, anchor) = link(label(anchor), text(ink, weight: "bold", name.split(" ").map(word => breakable(word, 12)).join(" ")))
#let aside(words) = block(above: 4.5pt, text(8pt, grey, words))
#let equation(math) = block(spacing: 7pt, math)

#let verdict(status, word) = {
  let colour = colours.at(status)
  box(
    inset: (x: 3.5pt), outset: (y: 2.5pt), radius: 1.5pt,
    fill: if status == "fail" { colour },
    stroke: (paint: colour, thickness: 0.6pt, dash: if status == "incomplete" { "densely-dashed" }),
    text(8pt, if status == "fail" { white } else { colour }, weight: "bold", word),
  )
}

#let gauge(status, filled, number) = {
  let paint = if status == "incomplete" { hatch } else { colours.at(status) }
  box(width: 14mm, height: 6pt, stroke: 0.4pt + grey, fill: white, rect(width: filled, height: 6pt, fill: paint))
  h(4pt)
  number
}

#let part(level, title, clause, badge, anchor) = block(
  sticky: true, width: 100%, above: if level == 1 { 22pt } else { 13pt }, below: if level == 1 { 8pt } else { 5pt },
  inset: (bottom: if level == 1 { 5pt } else { 0pt }), stroke: (bottom: if level == 1 { 1pt + ink }),
  grid(
    columns: (1fr, auto, auto), align: bottom, column-gutter: (8pt, if badge == none { 0pt } else { 8pt }),
    [#heading(level: level, title)#if anchor != "" { label(anchor) }], text(8pt, grey, clause), badge,
  ),
)

// A loose page still says which member it belongs to.
#let running(title) = align(right, text(8pt, grey, title))

#let banner(status, body) = block(
  width: 100%, inset: 8pt, breakable: false, fill: tints.at(status), stroke: (left: 2.5pt + colours.at(status)), body,
)

#let drawing(picture, caption) = block(width: 100%, breakable: false, spacing: 10pt, align(center, picture + aside(caption)))

#let titles(..names) = table.header(..names.pos().map(name => table.cell(fill: rgb("$shade"), strong(name))))

#let sheet(widths, sides, working, ..cells) = {
  set text(9.5pt)
  set table.cell(breakable: false)
  table(
    columns: widths,
    align: sides.map(side => side + horizon),
    inset: (x: 4pt, y: if working { 5pt } else { 3.8pt }),
    stroke: (x, y) => if not working { (y: rule) } else if y == 0 { (top: rule) } else { (top: 0.4pt + rgb("$shade")) },
    ..cells,
  )
}
