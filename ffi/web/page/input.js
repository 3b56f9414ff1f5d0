// Keys, the pointer and the wheel, as events in the program's queue.

/** As page_event_type in src/page.h. */
const EventType = {key: 0, button: 1, move: 2, wheel: 3, enter: 4, focus: 5, visible: 6, resize: 7, close: 8, menu: 9};

const events = {
  queue: [],
  /** Ends the program's wait for input. */
  wake: null,

  post(event) {
    const last = this.queue.at(-1);
    const isSame = ['type', 'window', 'code', 'isDown'].every(field => last?.[field] === event[field]);
    if (isSame && (event.type === EventType.move || event.type === EventType.resize)) this.queue.pop();
    this.queue.push(event);
    this.wake?.();
  },

  next() {
    const event = this.queue.shift();
    if (event?.size) PageWindow.all.get(event.window)?.applySize(event.size);
    return event;
  },

  /** Calls `resume` after `limit` milliseconds, or at the next 'frame', or as soon as there is 'input'. */
  wait(what, limit, resume) {
    if (what === 'frame') return requestAnimationFrame(resume);
    let timer;
    const setTimer = delay => {
      clearTimeout(timer);
      // A longer delay would overflow, and end at once.
      timer = setTimeout(() => ((this.wake = null), resume()), Math.min(Math.ceil(delay), 2 ** 31 - 1));
    };
    setTimer(what === 'input' && this.queue.length ? 0 : limit);
    if (what === 'input') this.wake = () => ((this.wake = null), setTimer(0));
  },
};

/** GLFW's number for each key, by the browser's name of its place. */
const KEYS = new Map();
for (const [first, names] of [
  [32, 'Space'], [39, 'Quote'], [44, 'Comma Minus Period Slash'], [59, 'Semicolon'], [61, 'Equal'],
  [91, 'BracketLeft Backslash BracketRight'], [96, 'Backquote'], [161, 'IntlBackslash'],
  [256, 'Escape Enter Tab Backspace Insert Delete ArrowRight ArrowLeft ArrowDown ArrowUp PageUp PageDown Home End'],
  [280, 'CapsLock ScrollLock NumLock PrintScreen Pause'],
  [330, 'NumpadDecimal NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadEnter NumpadEqual'],
  [340, 'ShiftLeft ControlLeft AltLeft MetaLeft ShiftRight ControlRight AltRight MetaRight ContextMenu'],
]) names.split(' ').forEach((name, step) => KEYS.set(name, first + step));
for (let step = 0; step < 26; step++) KEYS.set('Key' + String.fromCharCode(65 + step), 65 + step);
for (let step = 0; step < 25; step++) KEYS.set(`F${step + 1}`, 290 + step);
for (let digit = 0; digit < 10; digit++) KEYS.set(`Digit${digit}`, 48 + digit).set(`Numpad${digit}`, 320 + digit);

/** A touch pad scrolls by pixels; this many are a notch. */
const NOTCH = 50;

function modifiersOf(event) {
  // Windows reports AltGr as Ctrl and Alt.
  const chord = event.getModifierState('AltGraph') ? 0 : (event.ctrlKey << 1) | (event.altKey << 2);
  return event.shiftKey | chord | (event.metaKey << 3);
}

/** Reloading, zooming and Shift+Tab keep working, so that the page is no trap. */
function belongsToBrowser(event) {
  if (event.key === 'Tab') return event.shiftKey;
  return event.metaKey || (event.ctrlKey && (event.shiftKey || 'rl+-=0'.includes(event.key)));
}

class Input {
  x = 0;
  y = 0;
  /** From the real pointer to where the program believes it is, since it moved it. */
  offset = [0, 0];
  wantsCapture = false;
  buttons = 0;
  scrolled = [0, 0];
  heldKeys = new Map();

  constructor(owner) {
    this.owner = owner;
    const on = (type, handle) => owner.canvas.addEventListener(type, handle, {passive: false});
    on('keydown', event => this.key(event, true));
    on('keyup', event => this.key(event, false));
    for (const change of ['down', 'move', 'up', 'cancel']) on(`pointer${change}`, event => this.pointer(event));
    on('wheel', event => this.wheel(event));
    on('contextmenu', event => event.preventDefault());
    on('pointerenter', () => this.enter(true));
    on('pointerleave', () => this.enter(false));
    on('focus', () => this.post(EventType.focus, {isDown: true}));
    on('blur', () => this.blur());
  }

  post(type, fields) {
    if (this.owner.isClosed) return;
    events.post({type, window: this.owner.id, x: Math.floor(this.x), y: Math.floor(this.y), ...fields});
  }

  key(event, isDown) {
    if (this.owner.isClosed) return;
    if (!belongsToBrowser(event)) event.preventDefault();
    const isCharacter = [...event.key].length === 1;
    // With Num Lock off, the keypad has arrows.
    const code = (!isCharacter && event.key !== 'Enter' && KEYS.get(event.key)) || KEYS.get(event.code) || -1;
    const key = {code, character: isCharacter ? event.key.codePointAt(0) : 0};
    if (isDown) this.heldKeys.set(event.code, key);
    else if (!this.heldKeys.delete(event.code)) return;
    this.post(EventType.key, {...key, isDown, isRepeat: event.repeat, modifiers: modifiersOf(event)});
  }

  /** The releases would go elsewhere, and the keys stay down for ever. */
  blur() {
    this.heldKeys.forEach(key => this.post(EventType.key, key));
    this.heldKeys.clear();
    this.post(EventType.focus, {isDown: false});
  }

  enter(isInside) {
    if (!this.wantsCapture) this.offset = [0, 0];
    // Among subwindows the keys go to the one under the pointer, as in X11.
    const family = this.owner.top.element;
    if (isInside && family.contains(document.activeElement) && !openMenu) this.owner.focus();
    this.post(EventType.enter, {isDown: isInside});
  }

  /** Follows the pointer, and says whether it is on another pixel. */
  locate(event) {
    const {canvas} = this.owner, before = [this.x, this.y].map(Math.floor);
    const box = canvas.getBoundingClientRect(), scale = canvas.width / box.width;
    if (document.pointerLockElement === canvas) {
      this.x += event.movementX * scale;
      this.y += event.movementY * scale;
    } else {
      this.x = (event.clientX - box.left) * scale + this.offset[0];
      this.y = (event.clientY - box.top) * scale + this.offset[1];
    }
    this.client = [event.clientX, event.clientY];
    return before[0] !== Math.floor(this.x) || before[1] !== Math.floor(this.y);
  }

  warp(x, y) {
    this.offset = [this.offset[0] + x - this.x, this.offset[1] + y - this.y];
    [this.x, this.y] = [x, y];
    // Hiding the pointer and putting it back is how GLUT programs capture it.
    this.wantsCapture ||= this.owner.canvas.style.cursor === 'none';
  }

  setCursor(name) {
    this.owner.canvas.style.cursor = name;
    if (name !== 'none') this.capture(false);
  }

  capture(isWanted) {
    this.wantsCapture = isWanted;
    if (!isWanted && document.pointerLockElement === this.owner.canvas) document.exitPointerLock();
  }

  /** Gives the pointer up, in the middle of a press. */
  letGo() {
    const {canvas} = this.owner;
    this.buttons = 0;
    if (canvas.hasPointerCapture(this.pointerId)) canvas.releasePointerCapture(this.pointerId);
    document.exitPointerLock?.();
  }

  pointer(event) {
    if (!event.isPrimary) return;
    const {canvas} = this.owner, modifiers = modifiersOf(event);
    if (event.type === 'pointerdown' && document.pointerLockElement !== canvas) {
      this.owner.focus();
      canvas.setPointerCapture((this.pointerId = event.pointerId));
      // A browser that refuses leaves the program with an ordinary pointer.
      if (this.wantsCapture) canvas.requestPointerLock()?.catch(() => {});
      else this.offset = [0, 0];
    }
    if (event.type !== 'pointercancel' && this.locate(event) && event.type === 'pointermove') {
      this.post(EventType.move, {isDown: this.buttons !== 0, modifiers});
    }
    // A second button comes as a move, so presses are found from the set of those that are down.
    const buttons = event.button < 0 ? this.buttons & event.buttons : event.buttons;
    [1, 4, 2].forEach((bit, code) => {
      if ((buttons ^ this.buttons) & bit) this.post(EventType.button, {code, isDown: !!(buttons & bit), modifiers});
    });
    this.buttons = buttons;
  }

  wheel(event) {
    if (event.ctrlKey || this.owner.isClosed) return;
    event.preventDefault();
    [event.deltaY, event.deltaX].forEach((delta, code) => {
      this.scrolled[code] += event.deltaMode ? delta * NOTCH : delta;
      if (Math.abs(this.scrolled[code]) < NOTCH) return;
      this.post(EventType.wheel, {code, character: -Math.sign(this.scrolled[code]), modifiers: modifiersOf(event)});
      this.scrolled[code] = 0;
    });
  }
}
