// The whole network and its base as drawings, which only suit a small circuit.

const MOMENTS = {
  before: 'Before',
  edits: 'Edits',
  after: 'After',
};
const moment = new Signal('edits');

const hasPlace = (node) => Number.isFinite(node.x) && Number.isFinite(node.y);

function nodeBox(node, text) {
  const choose = () => selection.set({group: node.class, node});
  return textBox(
      [text], fibreColour(node.fibre), {node, label: node.name, choose, dashed: node.doubtful});
}

/** The members of a fibre in a grid, with their places given from its centre. */
function fibreBlock({id, members}) {
  const GAP = {x: 16, y: 20}, FRAME = {x: 18, y: 18};
  const boxes = [...members]
                    .sort((a, b) => a.class.id - b.class.id || byName(a, b))
                    .map((node) => nodeBox(node, shortened(node.name)));
  const rows = Math.ceil(boxes.length / Math.max(8, Math.sqrt(boxes.length)));
  const columns = Math.ceil(boxes.length / rows);
  const width = greatest(boxes, (box) => box.width), {height} = boxes[0];
  boxes.forEach((box, i) => {
    box.width = width;
    box.x = (i % columns - (columns - 1) / 2) * (width + GAP.x);
    box.y = (Math.floor(i / columns) - (rows - 1) / 2) * (height + GAP.y);
  });
  return {
    id,
    boxes,
    width: columns * (width + GAP.x) - GAP.x + FRAME.x,
    height: rows * (height + GAP.y) - GAP.y + FRAME.y,
  };
}

const baseArcs = () => fibres.flatMap(baseArcsInto);

function placedByFibre() {
  const blocks = fibres.map(fibreBlock);
  const ties = baseArcs().map(({source, target, size}) => {
    const weight = (summary.weighted ? 1 : size) * blocks[target].boxes.length;
    return {from: blocks[source], to: blocks[target], weight};
  });
  arrange(blocks, ties, {x: 36, y: 56}, 1.45);
  return {
    frames: blocks.filter((block) => block.boxes.length > 1),
    boxes: blocks.flatMap(
        ({boxes, x, y}) => boxes.map((box) => ({...box, x: box.x + x, y: box.y + y}))),
  };
}

/** One scale serves both axes, and y runs upwards. Nodes without a place go in rows below. */
function placedByCoordinates() {
  const placed = nodes.filter(hasPlace);
  const [xs, ys] = [placed.map((node) => node.x), placed.map((node) => node.y)];
  const [left, bottom] = [Math.min(...xs), Math.min(...ys)];
  const side = 170 * Math.sqrt(nodes.length);
  const scale = side / (Math.max(Math.max(...xs) - left, Math.max(...ys) - bottom) || 1);
  const perRow = Math.ceil(side / 150);
  let unplaced = 0;
  const boxes = nodes.map((node) => {
    const box = nodeBox(node, `${shortened(node.name)} · ${node.fibre}`);
    if (hasPlace(node)) return {...box, x: (node.x - left) * scale, y: (bottom - node.y) * scale};
    const slot = unplaced++;
    return {...box, x: slot % perRow * 150, y: 100 + Math.floor(slot / perRow) * 50};
  });
  return {frames: [], boxes};
}

function frameShape({id, x, y, width, height}) {
  const colour = fibreColour(id), left = x - width / 2;
  const tint = {'fill': colour, 'fill-opacity': 0.22, 'stroke': colour};
  return [
    svg('rect', {x: left, y: y - height / 2, width, height, rx: 8, ...tint}),
    svgText(left - 5, y, `${id}`, 'end', {'font-weight': 'bold', 'font-size': 13}),
  ];
}

function arrowsAt(when, link) {
  if (when === 'edits') return editArrows(link);
  const size = when === 'before' ? link.measured : link.repaired;
  return editArrows({label: link.label, measured: size, repaired: size, change: 0});
}

/** A chosen class stays in view with the inputs that its members are compared by. */
function networkPicture({frames, boxes}) {
  const boxOf = new Map(boxes.map((box) => [box.node, box]));
  const all = nodes.flatMap(linksInto).filter(
      (link) => !summary.undirected || link.source.id <= link.target.id);
  const arrows = routed(
      all.flatMap((link) => {
        const ends = {from: boxOf.get(link.source), to: boxOf.get(link.target)};
        return arrowsAt(moment.value, link).map((arrow) => ({...arrow, ...ends}));
      }),
      boxes);
  const {group, node: chosen} = selection.value?.node ? selection.value : {};
  const near = ({from, to}) =>
      !group || to.node.class === group || (summary.undirected && from.node.class === group);
  const lit = new Set(arrows.filter(near).flatMap(({from, to}) => [from, to]));
  const faded = (shape, far, opacity) => far ? fill(shape, {opacity}, []) : shape;
  const numbered = frames.map((frame) => ({...frame, x: frame.x - 8, width: frame.width + 16}));
  const shapeOf = (arrow) => fill(
      faded(arrowShape(arrow.route, arrow), !near(arrow), 0.12),
      {'data-ends': `${arrow.from.node.id} ${arrow.to.node.id}`}, []);
  return picture(
      boundsOf([...boxes, ...numbered], arrows), 'The network', frames.map(frameShape),
      arrows.filter((arrow) => !arrow.kind).map(shapeOf),
      arrows.filter((arrow) => arrow.kind).map(shapeOf),
      boxes.map(
          (box) => faded(
              boxShape({...box, strong: box.node === chosen}),
              group && box.node.class !== group && !lit.has(box), 0.3)));
}

function networkKey() {
  const key = (text, shape) => html('li', {}, svg('svg', {width: 28, height: 14}, shape), text);
  const line = (kind, head = 'none') =>
      arrowShape([0, 9, 18, 28].map((x) => ({x, y: 7})), {kind, head});
  const box = (fill, more) =>
      svg('rect', {x: 1, y: 1, width: 26, height: 12, rx: 4, fill, stroke: SOFT, ...more});
  const shared = fibres.find((fibre) => fibre.members.length > 1);
  return html(
      'ul', {class: 'legend'},
      shared && key('nodes of one numbered fibre', box(fibreColour(shared.id))),
      fibres.some((fibre) => fibre.members.length === 1) && key('no partner', box('#fff')),
      data.doubtful.length > 0 && key('close call', box('#fff', {'stroke-dasharray': '4 2.5'})),
      legendLabel !== null && labelText(legendLabel) ?
          key(labelText(legendLabel), line('kept', headOf(legendLabel))) :
          key(UNIT, line('kept')),
      !summary.undirected && links.labels.some(inhibits) && key('inhibits', line('kept', 'bar')),
      key('added (+)', line('added')), key('removed (−)', line('removed')));
}

/** The first edits, or the chosen node. */
function detailsPanel() {
  const panel = html('aside', {'id': 'details', 'aria-live': 'polite'});
  selection.watch((chosen) => {
    if (chosen?.node) {
      const clear =
          button('Clear', () => selection.set({group: chosen.group, node: null}), {class: 'clear'});
      return replace(panel, clear, nodeDetails(chosen.node, 5));
    }
    replace(
        panel, html('h3', {}, allEdits.length > 0 ? 'The likeliest edits' : 'Nothing was edited'),
        editList(allEdits, 5),
        html('p', {class: 'hint'}, 'Select a node to see its classmates and its inputs.'));
  });
  return panel;
}

function networkSection() {
  const {frame, show, tools} = stage('network');
  const placing = new Signal(nodes.some(hasPlace) ? 'coordinates' : 'fibres');
  let placed = null;
  const draw = () => placed && show(networkPicture(placed));
  moment.watch(draw);
  selection.watch(draw);
  placing.watch((by) => {
    placed = by === 'fibres' ? placedByFibre() : placedByCoordinates();
    draw();
  });
  return [
    bar('h2', 'Network', switcher(moment, MOMENTS),
        nodes.some(hasPlace) &&
            switcher(placing, {coordinates: 'By coordinates', fibres: 'By fibre'}),
        tools),
    html('div', {class: 'with-details'}, html('div', {}, frame, networkKey()), detailsPanel()),
  ];
}

function baseSection() {
  const boxes = fibres.map(({id, members}) => {
    const hint = shortened(membersHint(members));
    const lines = members.length === 1 ? [`${id}: ${hint}`] :
                                         [`fibre ${id}, ${counted(members.length, 'node')}`, hint];
    return textBox(
        lines, fibreColour(id), {label: lines.join(', '), choose: () => visit(members[0].class)});
  });
  const arrows = baseArcs().flatMap(({source, target, label, size}) => {
    const [arrow] = editArrows({label, measured: size, repaired: size, change: 0});
    // A base is directed even where its graph is not.
    return {
      ...arrow,
      from: boxes[source],
      to: boxes[target],
      head: inhibits(label) ? 'bar' : 'arrow'
    };
  });
  const {frame, show, tools} = stage('base');
  show(diagram('The base', boxes, arrows, {x: 44, y: 48}, 1.1));
  const number = summary.weighted ?
      'the weight that each node of the fibre receives' :
      'how many arcs each node of the fibre receives, if more than one';
  return [
    bar('h2', 'Base', tools), frame,
    caption(
        `The repaired network with each fibre as one node. A number on an arrow says ${number}.`)
  ];
}
