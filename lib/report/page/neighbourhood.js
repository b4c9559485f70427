// One class or node between its strongest senders and receivers, and nothing else.

const MOST_PARTNERS = 10;

/**
 * The boxes and shapes of one side: the senders if `sign` is -1, and the receivers if it is 1. A
 * partner is {name, note, fibre, label, choose, size, text, kind}, where `size` ranks it.
 */
function partnersAt(sign, partners, middle, heaviest) {
  const BEND = 60, STRAIGHT = 42;  // an arrow's text stands on its straight part
  const shown = largest(partners, (partner) => partner.size, MOST_PARTNERS);
  const inner = sign * middle.width / 2, elbow = inner + sign * BEND,
        outer = elbow + sign * STRAIGHT;
  const boxes = shown.map(({name, note, fibre, label, choose}) => {
    const remark =
        [note, labelText(label)].filter(Boolean).map((part) => shortened(part, 17)).join(', ');
    return textBox(
        [shortened(name, 17), remark].filter(Boolean), fibreColour(fibre), {label: name, choose});
  });
  const pitch = greatest(boxes, (box) => box.height) + 7;
  const shapes = shown.map(({label, size, text, kind}, i) => {
    const place = i - (shown.length - 1) / 2, y = place * pitch, port = 14 * place;
    Object.assign(boxes[i], {x: outer + sign * boxes[i].width / 2, y});
    const bend = (inner + elbow) / 2;
    const curve = [{x: elbow, y}, {x: bend, y}, {x: bend, y: port}, {x: inner, y: port}];
    const straight = range(0, 4).map((third) => ({x: outer + (elbow - outer) * third / 3, y}));
    const [first, last] = sign > 0 ? [curve.reverse(), straight.reverse()] : [straight, curve];
    const line = {kind, width: 1 + 1.8 * Math.sqrt(size / heaviest)};
    const ink = {'fill': kind ? ARC_COLOURS[kind] : INK, 'font-size': 11};
    return [
      arrowShape(last, {...line, head: headOf(label), lead: first}),
      svgText((outer + elbow) / 2 - 3 * (sign > 0), y - 10, text, 'middle', ink),
      boxShape(boxes[i]),
    ];
  });
  if (shown.length === 0) return {boxes, shapes};
  const side = summary.undirected ? 'Partners' : sign > 0 ? 'To' : 'From';
  const share = `: ${shown.length} of ${grouped(partners.length)}`;
  const title = shown.length < partners.length ? side + share : side, width = textWidth(title, 12);
  const heading =
      {x: outer + sign * width / 2, y: -shown.length * pitch / 2 - 8, width, height: 10};
  return {
    boxes: [...boxes, heading],
    shapes: [shapes, svgText(heading.x, heading.y, title, 'middle', {fill: SOFT})]
  };
}

function neighbourhood(centre, senders, receivers) {
  const both = [senders, summary.undirected ? [] : receivers];
  const ports = Math.min(greatest(both, (partners) => partners.length), MOST_PARTNERS);
  const middle =
      {...centre, x: 0, y: 0, height: Math.max(centre.height, 14 * ports + 6), strong: true};
  const heaviest = greatest(both.flat(), (partner) => partner.size);
  const sides = both.map((partners, i) => partnersAt(i > 0 ? 1 : -1, partners, middle, heaviest));
  return picture(
      boundsOf([middle, ...sides.flatMap((side) => side.boxes)], [], 6), 'The neighbourhood',
      boxShape(middle), sides.map((side) => side.shapes));
}

function classNeighbourhood(group) {
  const total = (input) => input.measured * input.target.members.length;
  const partners = (inputs, end) => {
    const whole = sum(inputs, total);
    const partner = (input) => ({
      name: titleOf(input[end]),
      note: `${amount(total(input))} in all`,
      fibre: input[end].fibre,
      label: input.label,
      choose: () => selection.set({group: input[end], node: null}),
      size: total(input),
      text: percent(total(input) / whole),
    });
    return inputs.filter((input) => input.measured > 0).map(partner);
  };
  const lines = [shortened(titleOf(group), 14), counted(group.members.length, 'node')];
  return neighbourhood(
      textBox(lines, fibreColour(group.fibre)), partners(group.inputs, 'source'),
      partners(group.outputs, 'target'));
}

function nodeNeighbourhood(node) {
  const partner = (other, {measured, repaired, change, label}) => {
    const kind = measured === 0 ? 'added' : repaired === 0 ? 'removed' : undefined;
    const sign = change > 0 ? '+' : '−';
    return {
      name: other.name,
      note: hasSerialNames && other.class.members.length > 1 && titleOf(other.class),
      fibre: other.fibre,
      label,
      choose: () => selection.set({group: other.class, node: other}),
      size: measured || repaired,
      text: kind ? sign + amount(Math.abs(change)) : amount(measured),
      kind,
    };
  };
  return neighbourhood(
      textBox([shortened(node.name, 14)], fibreColour(node.fibre)),
      linksInto(node).map((link) => partner(link.source, link)),
      linksFrom(node).map((link) => partner(link.target, link)));
}
