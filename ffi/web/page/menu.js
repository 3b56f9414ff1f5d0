// GLUT's pop-up menus. An item is {label, menu, value}, or {label, items} for a submenu.

let openMenu = null;

/** A release this near to the press is the end of the click that opened the menu. */
const CLICK_RADIUS = 4;

class Menu {
  /** The open panels, outermost first: {panel, items, active}. */
  levels = [];

  constructor(owner, items) {
    openMenu?.close(null);
    openMenu = this;
    this.owner = owner;
    const [x, y] = owner.input.client;
    // The veil takes the pointer from the whole page while the menu is open.
    this.veil = owner.top.element.appendChild(element('div', {className: 'veil'}));
    owner.input.letGo();

    let isArmed = false;
    const on = (type, handle) => this.veil.addEventListener(type, handle);
    on('contextmenu', event => event.preventDefault());
    on('mousedown', event => event.preventDefault());
    on('keydown', event => this.key(event));
    on('pointermove', event => {
      isArmed ||= Math.hypot(event.clientX - x, event.clientY - y) > CLICK_RADIUS;
      if (isArmed) this.point(event.target);
    });
    on('pointerdown', event => {
      isArmed = true;
      if (event.target === this.veil) this.close(null);
      else this.point(event.target);
    });
    on('pointerup', event => isArmed && this.point(event.target) && this.choose());
    this.show(items, {left: x, right: x, top: y}).focus({preventScroll: true});
  }

  /** Opens a panel beside a box, on the side where there is room. */
  show(items, beside) {
    const rows = items.map(item => {
      const row = element('div', {textContent: item.label});
      row.setAttribute('role', 'menuitem');
      if (item.items) row.setAttribute('aria-haspopup', 'menu');
      return row;
    });
    const panel = this.veil.appendChild(element('div', {className: 'menu', tabIndex: -1}, ...rows));
    panel.setAttribute('role', 'menu');
    const {width, height} = panel.getBoundingClientRect(), page = document.documentElement;
    const hasRoom = beside.right + width <= page.clientWidth;
    panel.style.left = `${hasRoom ? beside.right : Math.max(beside.left - width, 0)}px`;
    panel.style.top = `${Math.max(Math.min(beside.top, page.clientHeight - height), 0)}px`;
    this.levels.push({panel, items, active: -1});
    return panel;
  }

  activate(depth, index) {
    const level = this.levels[depth];
    if (level.active === index) return;
    for (const deeper of this.levels.splice(depth + 1)) deeper.panel.remove();
    level.panel.children[level.active]?.classList.remove('active');
    level.active = index;
    const row = level.panel.children[index];
    row?.classList.add('active');
    if (level.items[index]?.items) this.show(level.items[index].items, row.getBoundingClientRect());
  }

  /** Activates the row under the pointer, and says whether there is one. */
  point(row) {
    const depth = this.levels.findIndex(level => level.panel === row.parentNode);
    if (depth < 0) return false;
    this.activate(depth, [...row.parentNode.children].indexOf(row));
    if (this.levels[depth + 1]) this.activate(depth + 1, -1);
    return true;
  }

  /** The innermost panel that has an active row. */
  get depth() {
    return Math.max(this.levels.findLastIndex(level => level.active >= 0), 0);
  }

  choose() {
    const {items, active} = this.levels[this.depth];
    if (items[active] && !items[active].items) this.close(items[active]);
  }

  key(event) {
    event.preventDefault();
    const {depth} = this, {items, active} = this.levels[depth], hasSubmenu = depth + 1 < this.levels.length;
    if (event.key === 'Escape') this.close(null);
    else if (!items.length) return;
    else if (event.key === 'ArrowDown') this.activate(depth, (active + 1) % items.length);
    else if (event.key === 'ArrowUp') this.activate(depth, (Math.max(active, 0) + items.length - 1) % items.length);
    else if (event.key === 'ArrowLeft' && depth > 0) this.activate(depth, -1);
    else if (['ArrowRight', 'Enter'].includes(event.key) && hasSubmenu) this.activate(depth + 1, 0);
    else if (event.key === 'Enter') this.choose();
  }

  close(item) {
    openMenu = null;
    this.veil.remove();
    this.owner.focus();
    this.owner.input.post(EventType.menu, {code: item?.menu, character: item?.value});
  }
}
