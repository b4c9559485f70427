// Boxes and arrows as SVG. A box is {x, y, width, height, lines, colour}, placed by its centre.

// With more arrows than this they are drawn straight, thin and unlabelled.
const MOST_ARROWS_IN_DETAIL = 400;

function textBox(lines, colour, more = {}) {
  const width = Math.max(26, greatest(lines, (line) => textWidth(line, 13)) + 16);
  return {lines, colour, width, height: 16 * lines.length + 10, ...more};
}

/** It is a button if it has `choose`, which `label` names. */
function boxShape({x, y, width, height, lines, colour, label, choose, strong, dashed}) {
  const border = {'stroke': strong ? INK : SOFT, 'stroke-width': strong ? 2.5 : 1};
  if (dashed) border['stroke-dasharray'] = '4 2.5';
  return svg(
      'g', {class: 'box', transform: `translate(${x} ${y})`, ...choose && pressable(label, choose)},
      svg('rect', {x: -width / 2, y: -height / 2, width, height, rx: 6, fill: colour, ...border}),
      lines.map(
          (line, i) =>
              svgText(0, 16 * (i - (lines.length - 1) / 2), line, 'middle', {'font-size': 13})));
}

/** Where the line from a box's centre towards a point leaves the box. */
function borderPoint(box, towards) {
  const dx = towards.x - box.x, dy = towards.y - box.y;
  const share =
      Math.min((box.width / 2 + 1) / Math.abs(dx), (box.height / 2 + 1) / Math.abs(dy), 1);
  return {x: box.x + share * dx, y: box.y + share * dy};
}

/** The four points of a cubic curve between two boxes, whose middle lies `bend` / 2 aside. */
function routeBetween(from, to, bend) {
  if (from === to) {
    const x = from.x + from.width / 2, {y} = from, reach = 30 + Math.abs(bend) / 2;
    return [{x, y: y - 6}, {x: x + reach, y: y - 20}, {x: x + reach, y: y + 20}, {x, y: y + 6}];
  }
  const dx = to.x - from.x, dy = to.y - from.y, aside = bend / (Math.hypot(dx, dy) || 1);
  const control = {x: from.x + dx / 2 - aside * dy, y: from.y + dy / 2 + aside * dx};
  const [start, end] = [borderPoint(from, control), borderPoint(to, control)];
  const drawn = ({x, y}) => ({x: (x + 2 * control.x) / 3, y: (y + 2 * control.y) / 3});
  return [start, drawn(start), drawn(end), end];
}

/**
 * `kind` is kept, added or removed, and `head` is arrow, bar or none. `textAt` runs from 0 to 1
 * along the route, and a `lead` is a route that comes before it.
 */
function arrowShape(route, {
  kind = 'kept',
  head = 'arrow',
  text,
  textAt = 0.5,
  lead,
  width = kind === 'kept' ? 1.2 : 2.6
}) {
  const [start, first, second, tip] = route;
  const angle = Math.atan2(tip.y - second.y, tip.x - second.x);
  const size = 6 + 1.4 * width, inset = {arrow: 0.8 * size, bar: 5, none: 0}[head];
  const end = {x: tip.x - inset * Math.cos(angle), y: tip.y - inset * Math.sin(angle)};
  const at = ({x, y}) => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const colour = ARC_COLOURS[kind];
  const line = {'fill': 'none', 'stroke': colour, 'stroke-width': width};
  if (kind === 'removed') line['stroke-dasharray'] = '7 4';
  const heads = {
    arrow: `M0 0l${- size} ${0.42 * size}v${- 0.84 * size}z`,
    bar: `M-3.5 ${- 0.7 * size}v${1.4 * size}h-2.5v${- 1.4 * size}z`,
  };
  const pull = (i) => [1, 3, 3, 1][i] * textAt ** i * (1 - textAt) ** (3 - i);
  const along = (axis) => sum(range(0, 4), (i) => pull(i) * route[i][axis]);
  const sign = kind === 'kept' ? {} : {'fill': colour, 'font-weight': 'bold', 'font-size': 15};
  const transform = `translate(${at(tip)}) rotate(${(angle * 180 / Math.PI).toFixed(1)})`;
  const curve = (points) => `M${at(points[0])}C${points.slice(1).map(at).join(' ')}`;
  const d = (lead ? curve(lead) : '') + curve([start, first, second, end]);
  return svg(
      'g', {class: `arrow ${kind}`}, svg('path', {d, ...line}),
      head !== 'none' && svg('path', {d: heads[head], fill: colour, transform}),
      text && svgText(along('x'), along('y'), text, 'middle', {...HALO, ...sign}));
}

const headOf = (label) => summary.undirected ? 'none' : inhibits(label) ? 'bar' : 'arrow';

/** The legend names this label, if it is the only one that a plain arrowhead can mean. */
const plainLabels = [...new Set(links.labels)].filter((label) => !inhibits(label));
const legendLabel = plainLabels.length === 1 ? plainLabels[0] : null;

/** A link as the arrows that show its edit: what stays, and what is added or removed. */
function editArrows({measured, repaired, change, label}) {
  const sign = change > 0 ? '+' : '−', size = Math.abs(change), kept = Math.min(measured, repaired);
  const head = headOf(label);
  const name = head === 'bar' || label === legendLabel ? '' : shortened(labelText(label), 10);
  const text = (...parts) => parts.filter(Boolean).join(' ');
  const plain = (number) => number === 1 && !summary.weighted;
  const stays = {head, text: text(!plain(kept) && amount(kept), name)};
  const edit = {
    head,
    kind: change > 0 ? 'added' : 'removed',
    text: text(sign + (plain(size) ? '' : amount(size)), name)
  };
  return [kept > 0 && stays, change !== 0 && edit].filter(Boolean);
}

/** Gives each of `arrows` ({from, to}) a route that keeps clear of the boxes. */
function routed(arrows, boxes) {
  const detailed = arrows.length <= MOST_ARROWS_IN_DETAIL;
  const bends = detailed ? bendsFor(arrows, boxes) : [];
  return arrows.map((arrow, i) => {
    const route = routeBetween(arrow.from, arrow.to, bends[i] ?? 0);
    return detailed ? {...arrow, route} : {...arrow, route, text: '', width: 0.6};
  });
}

/** The frame that holds these boxes and routed arrows. */
function boundsOf(boxes, arrows, margin = 14) {
  const corners = boxes.flatMap(
      ({x,
        y,
        width,
        height}) => [{x: x - width / 2, y: y - height / 2}, {x: x + width / 2, y: y + height / 2}]);
  const middles = arrows.map(({route: [, a, b]}) => ({x: (a.x + b.x) / 2, y: (a.y + b.y) / 2}));
  const points = [...corners, ...middles];
  const span = (axis) => points.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity]);
  const [[left, right], [top, bottom]] = [span('x'), span('y')];
  return {
    left: left - margin,
    top: top - margin,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin
  };
}

/** Draws boxes that have their places, and their arrows. */
function placedDiagram(label, boxes, arrows) {
  const drawn = routed(arrows, boxes);
  return picture(
      boundsOf(boxes, drawn), label, drawn.map((arrow) => arrowShape(arrow.route, arrow)),
      boxes.map(boxShape));
}

/** Lays out boxes and their arrows in layers, and draws them. */
function diagram(label, boxes, arrows, gap, aspect) {
  const LOOP_ROOM = 28;
  const looped = new Set(arrows.filter(({from, to}) => from === to).map(({from}) => from));
  for (const box of looped) box.width += LOOP_ROOM;
  arrange(boxes, arrows.map((arrow) => ({...arrow, weight: 1})), gap, aspect);
  for (const box of looped)
    Object.assign(box, {x: box.x - LOOP_ROOM / 2, width: box.width - LOOP_ROOM});
  return placedDiagram(label, boxes, arrows);
}

/** A frame that a picture fits in, with buttons that magnify it and save it. */
function stage(name) {
  const frame = html('div', {'class': 'stage', 'tabindex': 0, 'aria-label': `The ${name}`});
  let zoom = 1;
  const zoomTo = (next) => {
    const centre = (scroll, size) => (scroll + size / 2) * Math.max(next, 1) / zoom - size / 2;
    const left = centre(frame.scrollLeft, frame.clientWidth);
    const top = centre(frame.scrollTop, frame.clientHeight);
    zoom = Math.max(next, 1);
    frame.style.setProperty('--zoom', zoom);
    frame.scrollTo(left, top);
  };
  const show = (drawing) => {
    drawing.style.setProperty('--natural', `${drawing.getAttribute('width')}px`);
    redraw(frame, drawing);
  };
  const zooming = html(
      'div', {class: 'joined'}, button('−', () => zoomTo(zoom / 1.5), {'aria-label': 'Zoom out'}),
      button('Fit', () => zoomTo(1)),
      button('+', () => zoomTo(zoom * 1.5), {'aria-label': 'Zoom in'}));
  return {frame, show, tools: [zooming, saveButton(frame, name)]};
}
