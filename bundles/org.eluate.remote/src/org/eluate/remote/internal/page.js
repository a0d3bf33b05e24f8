'use strict';

const REFRESH_MS = 500;
const token = new URLSearchParams(location.search).get('token');
const byId = id => document.getElementById(id);

// What is on the page, so that only what has changed is fetched.
const shown = { revision: -1, runs: -1, moment: '', control: 'nobody' };

// Commands go out in order, so that Start never overtakes the last change to the form.
let commands = Promise.resolve();

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function ask(path, body) {
  const response = await fetch('api/' + path, {
    method: body ? 'POST' : 'GET',
    headers: { Authorization: 'Bearer ' + token, 'Eluate-Control': sessionStorage.getItem('control') ?? '' },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

function command(work) {
  commands = commands.then(work).then(
    () => { byId('refusal').textContent = ''; },
    error => { byId('refusal').textContent = error.message; });
}

function change(input, body) {
  command(async () => {
    input.setAttribute('aria-invalid', 'true');
    const state = await ask('conditions', body);
    input.removeAttribute('aria-invalid');
    // Only another driver brings other fields; otherwise the form stays as it is, under the analyst's hands.
    if (input.name !== 'driver' && input.name !== 'valve-driver') {
      shown.revision = state.revision;
    }
  });
}

function field(setting, bodyFor) {
  const options = setting.choices.map(word => element('option', { value: word }, word || 'none'));
  const input = element(options.length ? 'select' : setting.lines ? 'textarea' : 'input', {}, ...options);
  Object.assign(input, { name: setting.key, value: setting.value, onchange: () => change(input, bodyFor(input.value)) });
  return element('label', { title: setting.help }, setting.label + (setting.unit ? ` (${setting.unit})` : ''), input);
}

function showForm(form) {
  const groups = new Map();
  for (const setting of form.settings) {
    if (!groups.has(setting.group)) {
      groups.set(setting.group, element('details', { open: groups.size < 4 }, element('summary', {}, setting.group)));
    }
    groups.get(setting.group).append(field(setting, value => ({ settings: { [setting.key]: value } })));
  }
  const method = {
    key: 'method', label: 'Method', help: 'Processes each complete run.', value: form.method, choices: ['', ...form.methods],
  };
  groups.get('Run').append(field(method, value => ({ method: value })));
  byId('form').replaceChildren(...groups.values());
  shown.revision = form.revision;
}

function showState(state) {
  const mine = state.control === 'you';
  shown.control = state.control;
  document.title = `${state.label} – Eluate`;
  byId('state').textContent = state.label;
  for (const id of ['project', 'progress', 'valves', 'status']) {
    byId(id).textContent = state[id];
  }
  byId('fraction').value = state.fraction;
  byId('holder').textContent = { you: 'You are in control', other: 'Watching: someone else is in control', nobody: 'Watching' }[state.control];
  byId('control').textContent = mine ? 'Release control' : 'Take control';
  byId('control').disabled = state.control === 'other';
  byId('form').disabled = byId('start').disabled = !mine || state.busy;
  byId('trigger').disabled = !mine || state.state !== 'waiting';
  byId('abort').disabled = !mine || !state.busy;
  byId('reset').disabled = !mine || state.busy || state.state === 'idle';
}

async function showPlots(plots, busy) {
  const figures = await Promise.all(plots.map(async plot => {
    const image = element('img', { alt: plot.title, src: 'data:image/svg+xml,' + encodeURIComponent(plot.svg) });
    await image.decode();
    return element('figure', { className: plot.half ? 'half' : '' }, element('figcaption', {}, plot.title), image);
  }));
  byId('plots').replaceChildren(...figures);
  byId('hint').hidden = busy || plots.length > 0;
}

function link(file) {
  const kind = file.endsWith('.valves.csv') ? 'Valve log' : { raw: 'Run', reports: 'Report', jobs: 'Job' }[file.split('/')[0]];
  const path = file.split('/').map(encodeURIComponent).join('/');
  return element('a', { href: `files/${path}?token=${token}`, title: file, download: '' }, kind);
}

function showRuns(runs) {
  byId('runs').replaceChildren(...runs.map(run => element('tr', {},
    element('td', {}, run.name), element('td', {}, run.summary), element('td', {}, ...run.files.map(link)))));
  byId('no-runs').hidden = runs.length > 0;
}

async function refresh() {
  try {
    const state = await ask('state');
    showState(state);
    if (state.revision > shown.revision) {
      // This browser's own change may still be on its way back.
      await commands;
    }
    if (state.revision > shown.revision) {
      showForm(await ask('conditions'));
    }
    if (state.runs !== shown.runs) {
      showRuns((await ask('runs')).runs);
      shown.runs = state.runs;
    }
    const width = byId('plots').clientWidth;
    const moment = [state.state, state.fraction, state.runs, width].join();
    if (moment !== shown.moment && !document.hidden) {
      await showPlots((await ask('plots?width=' + width)).plots, state.busy);
      shown.moment = moment;
    }
  } catch (error) {
    byId('state').textContent = 'No contact';
    byId('status').textContent = `The server cannot be reached, so this page is out of date. ${error.message}`;
    Object.assign(shown, { revision: -1, runs: -1 });
  }
  setTimeout(refresh, REFRESH_MS);
}

byId('control').onclick = () => command(async () => {
  if (shown.control === 'you') {
    await ask('release', {});
  } else {
    sessionStorage.setItem('control', (await ask('control', {})).key);
  }
  showState(await ask('state'));
});

for (const action of ['start', 'trigger', 'abort', 'reset']) {
  byId(action).onclick = () => command(async () => {
    if (action === 'start' && document.querySelector('[aria-invalid="true"]')) {
      throw new Error('Correct the marked field first.');
    }
    showState(await ask(action, {}));
  });
}

refresh();
