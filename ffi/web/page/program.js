// Starts the program, and says how it ends.
// `Module` is Emscripten's object, through which imports.js reaches the page.

const address = new URLSearchParams(location.search);
const settings = JSON.parse(byId('settings').textContent);
settings.bare = address.has('bare');
settings.hidpi ||= address.has('hidpi');

/** Deep enough for a program that opens `../../textures`. */
const FOLDER = '/home/user/project/build/run';

/** Splits at spaces, but for those between quotes. */
const words = text => [...text.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(match => match[1] ?? match[2] ?? match[3]);

/** The bytes that `fixedgl web` wrote as a string, one character each. */
function unpack(text) {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

function absolute(path) {
  const parts = FOLDER.split('/');
  for (const part of path.split('/')) {
    if (part === '..') parts.length = Math.max(parts.length - 1, 1);
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** When each asset was put in place. */
const given = new Map();

/** Each asset is there by its name inside its folder, and by the path that the folder was given as. */
function mountAssets(FS) {
  FS.mkdirTree(FOLDER);
  FS.chdir(FOLDER);
  for (const [paths, text] of Module.assets) {
    const bytes = unpack(text);
    for (const path of paths.map(absolute)) {
      FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
      FS.writeFile(path, bytes);
      given.set(path, FS.stat(path).mtime.getTime());
    }
  }
  Module.assets = [];
}

/** Offers what the program has written as downloads. */
function offerFiles(FS, folder) {
  for (const name of FS.readdir(folder).filter(name => name !== '.' && name !== '..')) {
    const path = `${folder}/${name}`, {mode, mtime} = FS.lstat(path);
    if (FS.isDir(mode)) offerFiles(FS, path);
    if (!FS.isFile(mode) || given.get(path) === mtime.getTime()) continue;
    const href = URL.createObjectURL(new Blob([FS.readFile(path)]));
    byId('files').append(element('a', {download: name, href}, name));
  }
}

let hasEnded = false;

function end(sentence, isFailure) {
  say(sentence, isFailure);
  if (hasEnded) return;
  hasEnded = true;
  openMenu?.close(null);
  for (const each of PageWindow.all.values()) {
    each.isClosed = true;
    each.input.capture(false);
    each.element.classList.add('closed');
    if (!settings.bare) each.fillPage(false);
  }
  PageWindow.layOut();
  if (Module.FS?.analyzePath(FOLDER).exists) offerFiles(Module.FS, '/home');
  byId('arguments').value = address.get('args') ?? settings.args;
  byId('ending').hidden = false;
}

/** Takes whatever is thrown out of the program. `exit` throws too, and has said so itself. */
function onThrow(reason) {
  if (hasEnded || reason?.name === 'ExitStatus') return;
  const cause = typeof reason === 'number' ? 'an uncaught C++ exception' : reason?.message ?? (reason || 'abort');
  if (reason instanceof Error) console.error(reason);
  end(`The program has crashed: ${cause}.`, true);
}

byId('ending').onsubmit = event => {
  event.preventDefault();
  const before = address.get('args') ?? settings.args, wanted = byId('arguments').value;
  address.set('args', wanted);
  if (wanted === before) location.reload();
  else location.search = address;
};

addEventListener('error', event => onThrow(event.error ?? event.message));
addEventListener('unhandledrejection', event => onThrow(event.reason));

const stdout = output.stream('', line => console.log(line));

const Module = window.Module = {
  arguments: words(address.get('args') ?? settings.args),
  assets: [],
  unpack,
  stdout,
  stderr: output.stream('error', line => console.error(line)),
  stdin: output.input(stdout),
  preRun: [() => {
    Object.assign(Module.ENV, settings.variables);
    mountAssets(Module.FS);
    say('');
  }],
  onExit: status => end(status ? `The program has ended with status ${status}.` : 'The program has ended.', !!status),
  onAbort: onThrow,
  // On a page from a disk, the `error` event is not told the cause.
  quit(status, reason) {
    onThrow(reason);
    throw reason;
  },
  page: {
    events, onThrow, windows: PageWindow.all, pixelSize,
    layOut: () => PageWindow.layOut(),
    popUp: (owner, items) => new Menu(owner, items),
    hasEnded: () => hasEnded,

    /** Gives a new window with its WebGL context, or null. */
    open(title, parent, size) {
      const made = new PageWindow(title, parent, size);
      // The engine keeps the window's buffers itself, and copies each finished frame here.
      const attributes = {alpha: false, depth: false, antialias: false, preserveDrawingBuffer: true};
      made.gl = made.canvas.getContext('webgl2', attributes);
      const loss = 'The browser has taken the graphics context away, as it does when the driver is reset.';
      made.canvas.addEventListener('webglcontextlost', () => made.isClosed || end(loss, true));
      if (made.gl) return made;
      made.element.remove();
      say('This page needs WebGL 2, which this browser does not have or has switched off.', true);
      return null;
    },
  },
};

if (typeof WebAssembly === 'undefined') say('This page needs WebAssembly, which this browser does not have.', true);
else document.head.append(element('script', {src: 'index.js', onerror: () => end('index.js did not load.', true)}));
