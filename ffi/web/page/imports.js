// The functions of src/page.h that are the page's own, as a library for Emscripten's linker.

mergeInto(LibraryManager.library, {
  // The items of the menu that is being described: the outermost first, and then each open submenu's.
  $menuLevels: [[]],

  page_add_canvas__deps: ['$GL'],
  page_add_canvas: function(title, parent, x, y, width, height) {
    var made = Module.page.open(UTF8ToString(title), Module.page.windows.get(parent), [width, height]);
    if (!made) return 0;
    made.context = GL.registerContext(made.gl, {majorVersion: 2});
    Object.assign(made, {x: x, y: y});
    Module.page.layOut();
    return made.id;
  },
  page_remove_canvas__deps: ['$GL'],
  page_remove_canvas: function(id) {
    GL.deleteContext(Module.page.windows.get(id).context);
    Module.page.windows.get(id).close();
  },
  page_select_canvas__deps: ['$GL'],
  page_select_canvas: function(id) { GL.makeContextCurrent(Module.page.windows.get(id).context); },

  page_width: function(id) { return Module.page.windows.get(id).canvas.width; },
  page_height: function(id) { return Module.page.windows.get(id).canvas.height; },
  page_screen_width: function() { return innerWidth / Module.page.pixelSize(); },
  page_screen_height: function() { return innerHeight / Module.page.pixelSize(); },
  page_resize: function(id, width, height) { Module.page.windows.get(id).ask([width, height]); },
  page_set_resizable: function(id, isResizable) { Module.page.windows.get(id).grip.hidden = !isResizable; },
  page_set_title: function(id, title) { Module.page.windows.get(id).title = UTF8ToString(title); },
  page_set_visible: function(id, isVisible) { Module.page.windows.get(id).setVisible(!!isVisible); },
  page_set_full_screen: function(id, isFull) { Module.page.windows.get(id).setFull(!!isFull); },
  page_move: function(id, x, y) {
    Object.assign(Module.page.windows.get(id), {x: x, y: y});
    Module.page.layOut();
  },
  page_raise: function(id, toTheTop) { Module.page.windows.get(id).raise(!!toTheTop); },
  page_set_cursor: function(id, name) { Module.page.windows.get(id).input.setCursor(UTF8ToString(name)); },
  page_capture_pointer: function(id, isWanted) { Module.page.windows.get(id).input.capture(!!isWanted); },
  page_warp_pointer: function(id, x, y) { Module.page.windows.get(id).input.warp(x, y); },

  page_add_item__deps: ['$menuLevels'],
  page_add_item: function(label, menu, value) {
    menuLevels.at(-1).push({label: UTF8ToString(label), menu: menu, value: value});
  },
  page_begin_submenu__deps: ['$menuLevels'],
  page_begin_submenu: function(label) {
    var items = [];
    menuLevels.at(-1).push({label: UTF8ToString(label), items: items});
    menuLevels.push(items);
  },
  page_end_submenu__deps: ['$menuLevels'],
  page_end_submenu: function() { menuLevels.pop(); },
  page_pop_up__deps: ['$menuLevels'],
  page_pop_up: function(id) { Module.page.popUp(Module.page.windows.get(id), menuLevels[0].splice(0)); },

  page_now: function() { return performance.now(); },

  page_next_event: function(address) {
    var event = Module.page.events.next();
    if (!event) return false;
    var fields = ['type', 'window', 'code', 'character', 'isDown', 'isRepeat', 'modifiers', 'x', 'y'];
    fields.forEach(function(field, index) { HEAP32[(address >> 2) + index] = event[field] || 0; });
    return true;
  },

  page_call: function(callback, a, b, c, d, e) { wasmTable.get(callback)(a, b, c, d, e); },

  page_sleep__deps: ['$Asyncify', 'exit'],
  page_sleep: function(wake, limit) {
    Asyncify.handleSleep(function(resume) {
      Module.page.events.wait(['time', 'input', 'frame'][wake], limit, function() {
        if (Module.page.hasEnded()) return;
        // Once main has been suspended, Emscripten no longer ends the program when it returns.
        if (!Asyncify.asyncPromiseHandlers) Asyncify.whenDone().then(_exit).catch(Module.page.onThrow);
        resume();
      });
    });
  },
});
