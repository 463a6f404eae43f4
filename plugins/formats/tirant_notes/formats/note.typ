// The look of a PDF note. pdf.py fills in the colours and writes the calls.
// A long note is set in parts, whose page numbers and links binding.py completes.
#let (dense, first, alone) = ($dense, $first, $alone)
#let by-density(full, brief) = if dense { brief } else { full }
#let ink = rgb("$ink")
#let grey = rgb("$grey")
#let rule = 0.4pt + rgb("$rule")
#let colours = (pass: rgb("$pass"), fail: rgb("$fail"), incomplete: rgb("$incomplete"))
#let tints = (pass: rgb("$pass_tint"), fail: rgb("$fail_tint"), incomplete: rgb("$incomplete_tint"))
#let hatch = tiling(size: (2.4pt, 8pt), rect(width: 1.2pt, height: 8pt, fill: colours.incomplete))

#let note(language, label, title, author, footer, body) = {
  set document(title: title, author: author, date: none)
  set text(font: "Libertinus Serif", size: by-density(10pt, 8.5pt), lang: language.split(regex("[_-]")).first(), ligatures: false)
  set par(leading: by-density(0.5em, 0.42em))
  set block(spacing: by-density(7pt, 4.5pt))
  set page(paper: "a4", margin: (x: 18mm, top: 18mm, bottom: 22mm), footer: {
    set text(8pt, grey)
    grid(columns: (1fr, auto), gutter: 1em, footer, if alone { context counter(page).display("1 / 1", both: true) } else { h(18mm) })
  })
  show math.equation: set text(by-density(9.5pt, 8pt))
  show math.equation: set align(left)
  show math.equation: set block(breakable: true)
  show heading: it => text(ink, if it.level == 1 { by-density(14pt, 11.5pt) } else { by-density(10.5pt, 9pt) }, weight: "bold", it.body)
  if first {
    block(text(10pt, grey, label))
    block(above: 9pt, below: 14pt, text(22pt, ink, weight: "bold", title))
  }
  body
}

// A name with no space in it may still break, sooner than run into the next column.
// Boxes would set a script that runs from right to left backwards, and part its joined letters.
#let joined = regex("[\\p{Arabic}\\p{Hebrew}\\p{Syriac}\\p{Thaana}\\p{Devanagari}\\p{Bengali}\\p{Tamil}]")
#let breakable(name, longest) = if name.clusters().len() > longest and joined not in name { name.clusters().map(box).join() } else { name }
#let code(name) = text(by-density(7.5pt, 6.5pt), grey, font: "DejaVu Sans Mono", breakable(name, 20))
#let member(name, anchor) = link(if alone { label(anchor) } else { "$link" + anchor }, text(ink, weight: "bold", name.split(" ").map(word => breakable(word, 12)).join(" ")))
#let aside(words) = block(above: by-density(4.5pt, 3pt), text(by-density(8pt, 7pt), grey, words))
#let equation(math) = block(spacing: by-density(7pt, 4pt), math)

#let verdict(status, word) = {
  let colour = colours.at(status)
  box(
    inset: (x: 3.5pt), outset: (y: by-density(2.5pt, 1.6pt)), radius: 1.5pt,
    fill: if status == "fail" { colour },
    stroke: (paint: colour, thickness: 0.6pt, dash: if status == "incomplete" { "densely-dashed" }),
    text(by-density(8pt, 6.5pt), if status == "fail" { white } else { colour }, weight: "bold", word),
  )
}

#let bar = by-density(6pt, 5pt)
#let gauge(status, filled, number) = {
  let paint = if status == "incomplete" { hatch } else { colours.at(status) }
  box(width: by-density(14mm, 12mm), height: bar, stroke: 0.4pt + grey, fill: white, rect(width: filled, height: bar, fill: paint))
  h(4pt)
  number
}

#let part(level, title, clause, badge, anchor) = block(
  sticky: true, width: 100%,
  above: if level == 1 { by-density(22pt, 14pt) } else { by-density(13pt, 7pt) },
  below: if level == 1 { by-density(8pt, 5pt) } else { by-density(5pt, 3pt) },
  inset: (bottom: if level == 1 { 5pt } else { 0pt }), stroke: (bottom: if level == 1 { 1pt + ink }),
  grid(
    columns: (1fr, auto, auto), align: bottom, column-gutter: (8pt, if badge == none { 0pt } else { 8pt }),
    [#heading(level: level, title)#if anchor != "" { label(anchor) }], text(8pt, grey, clause), badge,
  ),
)

// A loose page still says which member it belongs to.
#let running(title) = align(right, text(8pt, grey, title))

#let banner(status, sticky, body) = block(
  width: 100%, inset: by-density(8pt, 4pt), breakable: false, sticky: sticky, fill: tints.at(status), stroke: (left: 2.5pt + colours.at(status)), body,
)

#let drawing(picture, caption) = block(width: 100%, breakable: false, spacing: 10pt, align(center, picture + aside(caption)))

#let titles(..names) = table.header(..names.pos().map(name => table.cell(fill: rgb("$shade"), strong(name))))

#let piece(opens, closes, whole, sticky, rows) = block(
  breakable: not whole, sticky: sticky, ..if not opens { (above: 0pt) }, ..if not closes { (below: 0pt) }, rows,
)

#let sheet(widths, sides, working, opens, ..cells) = {
  set text(by-density(9.5pt, 8pt))
  set table.cell(breakable: false)
  table(
    columns: widths,
    align: sides.map(side => side + horizon),
    inset: (x: 4pt, y: if working { by-density(5pt, 2.4pt) } else { by-density(3.8pt, 2.2pt) }),
    stroke: (x, y) => if not working { (y: rule) } else if y == 0 and opens { (top: rule) } else { (top: 0.4pt + rgb("$shade")) },
    ..cells,
  )
}
