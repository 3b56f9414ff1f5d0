// Windows: a canvas each, under a title bar or inside its parent's.

const ICONS = {full: 'M1 4V1H4M8 1H11V4M11 8V11H8M4 11H1V8', close: 'M1.5 1.5L10.5 10.5M10.5 1.5L1.5 10.5'};
/** Every WebGL 2 can draw to a canvas of this size. */
const LARGEST = 4096;

/** CSS pixels for one of the program's. That is a whole number of the screen's, so the picture is never blurred. */
const pixelSize = () => (settings.hidpi ? 1 : Math.max(Math.round(devicePixelRatio), 1)) / devicePixelRatio;

class PageWindow {
  static all = new Map();
  static count = 0;

  id = ++PageWindow.count;
  x = 0;
  y = 0;
  /** The size to go back to, while it fills the page. */
  normalSize = null;

  constructor(title, parent, size) {
    this.canvas = element('canvas', {tabIndex: 0});
    this.frame = element('div', {className: 'frame'}, this.canvas);
    this.top = parent?.top ?? this;
    this.element = parent ? this.frame : this.decorate();
    this.input = new Input(this);
    for (const old of document.querySelectorAll('.closed')) old.remove();
    (parent?.frame ?? byId('windows')).append(this.element);
    PageWindow.all.set(this.id, this);
    this.title = title;
    this.applySize(parent || !settings.hidpi ? size : size.map(pixels => pixels * devicePixelRatio));
    if (!parent) this.focus();
    if (!parent && settings.bare) this.applySize(this.fillPage(true));
  }

  decorate() {
    const button = (icon, title, onclick) =>
      element('button', {title, onclick, innerHTML: `<svg viewBox="0 0 12 12"><path d="${ICONS[icon]}"/></svg>`});
    const full = button('full', 'Full screen', () => {
      this.setFull(true);
      this.focus();
      this.element.requestFullscreen().catch(() => this.setFull(false));
    });
    full.hidden = !document.fullscreenEnabled;
    const close = button('close', 'Close', () => this.input.post(EventType.close));
    this.heading = element('h1');
    this.grip = element('div', {className: 'grip', onpointerdown: event => this.drag(event)});
    const section = element('section', {className: 'window'}, element('header', {}, this.heading, full, close));
    section.append(this.frame, this.grip);
    section.onfullscreenchange = () => document.fullscreenElement || this.setFull(false);
    return section;
  }

  set title(text) {
    if (!this.heading) return;
    this.heading.textContent = this.canvas.ariaLabel = text;
    if (text && this.element === byId('windows').firstChild) document.title = text;
  }

  get size() {
    return [this.canvas.width, this.canvas.height];
  }

  focus() {
    this.canvas.focus({preventScroll: true});
  }

  drag(press) {
    const [width, height] = this.size, scale = 1 / this.scale;
    press.preventDefault();
    this.grip.setPointerCapture(press.pointerId);
    // The window stays in the middle, so it grows at both sides.
    this.grip.onpointermove = move => this.resize(
      [width + 2 * scale * (move.clientX - press.clientX), height + scale * (move.clientY - press.clientY)]
        .map(pixels => Math.max(pixels, 32)));
    this.grip.onlostpointercapture = () => (this.grip.onpointermove = null);
  }

  /** A new size clears the canvas, so it waits in the queue until the program is ready to draw again. */
  resize(size, fields) {
    this.input.post(EventType.resize, {size, ...fields});
  }

  /** The program's own wish, which a window that fills the page keeps for later. */
  ask(size) {
    if (this.normalSize) this.normalSize = size;
    else this.resize(size);
  }

  applySize(size) {
    const [width, height] = size.map(pixels => Math.min(Math.max(Math.round(pixels), 1), LARGEST));
    if (width !== this.canvas.width || height !== this.canvas.height) Object.assign(this.canvas, {width, height});
    PageWindow.layOut();
  }

  /** Gives the size that the window then needs. */
  fillPage(isFull) {
    const size = this.normalSize ?? this.size;
    this.normalSize = isFull ? size : null;
    this.element.classList.toggle('full', isFull);
    return isFull ? [innerWidth, innerHeight].map(length => length / pixelSize()) : size;
  }

  setFull(isFull) {
    if (settings.bare || isFull === !!this.normalSize) return;
    if (!isFull && document.fullscreenElement) document.exitFullscreen();
    this.resize(this.fillPage(isFull), {code: 1, isDown: isFull});
  }

  /** Puts a subwindow above or below its siblings. */
  raise(toTheTop) {
    if (this === this.top) return;
    if (toTheTop) this.frame.parentNode.append(this.frame);
    else this.frame.parentNode.firstChild.after(this.frame);
  }

  setVisible(isVisible) {
    if (this.element.hidden !== isVisible) return;
    this.element.hidden = !isVisible;
    if (isVisible && this === this.top) this.focus();
    this.input.post(EventType.visible, {isDown: isVisible});
  }

  /** The last window keeps its picture, as a program often closes it just before it ends. */
  close() {
    PageWindow.all.delete(this.id);
    this.isClosed = true;
    this.element.classList.add('closed');
    const open = [...PageWindow.all.values()];
    queueMicrotask(() => open.some(other => !other.isClosed) && this.element.remove());
  }

  static layOut() {
    for (const each of this.all.values()) {
      // Only a window that is wider than the page is scaled.
      const fitted = document.documentElement.clientWidth / each.top.canvas.width;
      each.scale = Math.min(pixelSize(), each.top.normalSize ? Infinity : fitted || Infinity);
      const css = pixels => `${pixels * each.scale}px`, [width, height] = each.size.map(css);
      Object.assign(each.canvas.style, {width, height, imageRendering: each.scale < pixelSize() ? '' : 'pixelated'});
      Object.assign(each.frame.style, {width, height, left: css(each.x), top: css(each.y)});
    }
  }
}

addEventListener('resize', () => {
  PageWindow.all.forEach(each => each.normalSize && each.resize(each.fillPage(true)));
  PageWindow.layOut();
});

// A click on the title, or a page that has just been given the focus, leaves the keys with the program.
addEventListener('keydown', event => {
  const [first] = PageWindow.all.values();
  if (event.target !== document.body || !first || event.key === 'Tab' || event.ctrlKey || event.metaKey) return;
  first.focus();
  first.input.key(event, true);
});
