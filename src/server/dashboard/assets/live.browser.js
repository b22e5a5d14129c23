// Keeps a table of decisions live. Every page works without this script.
const MAX_ROWS = 200;

function follow(feed) {
  const rows = feed.querySelector('tbody');
  const toggle = feed.querySelector('button.live');
  const url = new URL(feed.dataset.stream, location.href);
  const keep = Number(feed.dataset.keep ?? MAX_ROWS);
  let source;
  let paused = false;

  function show(state, label) {
    toggle.dataset.state = state;
    toggle.textContent = label;
  }

  function add({ data, lastEventId }) {
    url.searchParams.set('after', lastEventId);
    const holder = document.createElement('template');
    // The server rendered and escaped this row, as it did the ones that came with the page.
    holder.innerHTML = data;
    const row = holder.content.firstElementChild;
    if (document.getElementById(row.id)) return;
    row.classList.add('fresh');
    rows.prepend(row);
    while (rows.children.length > keep && !rows.lastElementChild.contains(document.activeElement)) {
      rows.lastElementChild.remove();
    }
  }

  // A browser has few connections to one host, so a tab that nobody sees gives its own back.
  function update() {
    source?.close();
    toggle.setAttribute('aria-pressed', String(paused));
    if (paused || document.hidden) return show('paused', 'Paused');
    source = new EventSource(url);
    source.onmessage = add;
    source.onopen = () => show('live', 'Live');
    source.onerror = () => {
      show('lost', 'Reconnecting');
      if (source.readyState === EventSource.CLOSED) setTimeout(update, 5000);
    };
  }

  toggle.hidden = false;
  toggle.addEventListener('click', () => {
    paused = !paused;
    update();
  });
  document.addEventListener('visibilitychange', update);
  update();
}

for (const feed of document.querySelectorAll('[data-stream]')) follow(feed);

document.addEventListener('keydown', (event) => {
  const { target, key, ctrlKey, metaKey } = event;
  const search = document.querySelector('input[type=search]');
  if (key === 'Enter' && (ctrlKey || metaKey)) target.form?.requestSubmit();
  if (key === '/' && search && !target.form) {
    event.preventDefault();
    search.focus();
  }
});
