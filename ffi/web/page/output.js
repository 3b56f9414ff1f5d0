// The text under the windows: the program's streams, and one sentence on how it is doing.

const byId = id => document.getElementById(id);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Older lines leave the page, and stay in the console. */
const MOST_LINES = 2000;

const output = {
  lines: [],
  /** Lines that have changed since the page was last brought up to date. */
  changed: new Set(),

  /** Gives a function that takes a stream's bytes. */
  stream(className, log) {
    const decoder = new TextDecoder();
    let line = null;
    return byte => {
      if (byte === null) return;
      if (!line) this.lines.push((line = {className, text: ''}));
      if (!this.changed.size) queueMicrotask(() => this.show());
      this.changed.add(line);
      const isAscii = !(byte & 0x80);
      line.text += isAscii ? String.fromCharCode(byte) : decoder.decode(Uint8Array.of(byte), {stream: true});
      if (byte !== 10) return;
      log(line.text.slice(0, -1));
      line = null;
    };
  },

  show() {
    const box = byId('output');
    const wasAtEnd = box.scrollTop + box.clientHeight >= box.scrollHeight - 4;
    for (const line of this.lines.splice(0, this.lines.length - MOST_LINES)) {
      line.node?.remove();
      this.changed.delete(line);
    }
    for (const line of this.changed) {
      line.node ??= box.appendChild(element('span', {className: line.className}));
      line.node.textContent = line.text;
    }
    this.changed.clear();
    box.hidden = false;
    if (wasAtEnd) box.scrollTop = box.scrollHeight;
  },

  /** Gives a function that returns the bytes of stdin. It asks for each line, with the last output as the question. */
  input(echo) {
    let waiting = [];
    return () => {
      if (!waiting.length) {
        const answer = prompt(this.lines.slice(-12).map(line => line.text).join('') || 'The program waits for input.');
        if (answer === null) return null;
        // The null ends this read, so that the next line is not asked for before it is needed.
        waiting = [...new TextEncoder().encode(answer + '\n'), null];
        waiting.forEach(echo);
      }
      return waiting.shift();
    };
  },
};

/** Shows a sentence, or none. The first failure stays, as the later ones follow from it. */
function say(sentence, isFailure = false) {
  const status = byId('status');
  if (status.classList.contains('failure')) return;
  status.textContent = sentence;
  status.hidden = !sentence;
  status.classList.toggle('failure', isFailure);
}
