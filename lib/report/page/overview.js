// The head and the foot of the page.

function figures() {
  const units = summary.undirected ? summary.edges : summary.arcs;
  const tally = (number, noun, rest = '') => [grouped(number), `${plural(noun, number)} ${rest}`];
  const reweighted = summary.edits - summary.excess - summary.deficiency;
  const edited = [
    [`${grouped(summary.fibres_before)} → ${grouped(summary.fibres)}`, 'fibres, before and after'],
    tally(summary.deficiency, UNIT, 'added'),
    tally(summary.excess, UNIT, 'removed'),
    summary.weighted && tally(reweighted, 'weight', 'changed'),
  ];
  return [
    tally(summary.nodes, 'node'),
    tally(units, UNIT, 'measured'),
    summary.classes !== summary.fibres && tally(summary.classes, 'class'),
    ...summary.edits === 0 ? [tally(summary.fibres, 'fibre')] : edited,
    summary.truth && [scoreText(summary.truth.fibres.ami), 'agreement with the truth (AMI)'],
  ].filter(Boolean);
}

const term = (word) => html('dfn', {}, word);

const primer = () =>
    ['A ', term('class'), ' is a set of nodes with nearly the same inputs. The ', term('repair'),
     ' makes them the same by the cheapest edits, and nodes with the same inputs form a ',
     term('fibre'), '. The ', term('base'), ' has one node for each fibre.'];

function showOverview() {
  document.title = data.name ? `${data.name}: qf report` : 'qf report';
  replace(find('#subject'), 'Fibration symmetry', data.name && [' of ', html('b', {}, data.name)]);
  replace(find('#finding'), data.headline);
  replace(
      find('#figures'),
      figures().map(
          ([value, name]) => html('div', {}, html('dt', {}, name), html('dd', {}, value))));
  replace(
      find('#cautions'),
      [primer(), data.account, data.verdict].map(
          (text) => text && html('p', {class: 'account'}, text)),
      data.warnings.map((text) => html('p', {class: 'warning'}, html('b', {}, 'Warning: '), text)));

  const origin =
      summary.method === 'given' ? 'that were given' : `that the ${summary.method} method found`;
  const claim = summary.optimal ? 'the cheapest' : 'not proved to be the cheapest';
  const options = summary.options.join(' ');
  replace(
      find('#provenance'),
      `The repair is ${claim} for the ${counted(summary.classes, 'class')} ${origin}. `,
      `Made by qf ${summary.qf_version}`, options && [' with ', html('code', {}, options)], '.');
}

function otherNotices() {
  const held = sum(nodes, (node) => node.held ? 1 : 0);
  const share = `${grouped(held)} of the ${counted(nodes.length, 'node')}`;
  const sample = `To stay small, this page holds the inputs and edits of ${share}, taken from ` +
      'each class in turn. The tables beside it have all.';
  return [
    ...summary.notices.filter((notice) => !data.warnings.includes(notice)),
    held < nodes.length && sample,
    !data.predictions && links.sources.length > 0 && data.unpredicted,
  ].filter(Boolean);
}

const noticesSection = () =>
    [bar('h2', 'Notices'), html('ul', {}, otherNotices().map((text) => html('li', {}, text)))];
