/* Menus. They are kept here, and the page is given a copy each time that one opens. */
#include <string.h>

#include "state.h"

/* A menu that leads back to itself is cut off here. */
enum { DEEPEST = 8 };

struct item {
    char *label;
    int value, submenu;
};

static struct menu {
    bool exists;
    struct page_callback chosen, destroyed;
    struct item *items;
    int count;
    void *data;
} *menus;

/* A menu's number is its place, from 1. */
static int menu_count, current;

static struct menu *find(int id) {
    return id >= 1 && id <= menu_count && menus[id - 1].exists ? &menus[id - 1] : NULL;
}

static void *grow(void *array, int count, size_t size) {
    void *grown = realloc(array, count * size);
    if (!grown) abort();
    return grown;
}

int glutCreateMenuUcall(void (*function)(int, void *), void *data) {
    menus = grow(menus, ++menu_count, sizeof *menus);
    menus[menu_count - 1] = (struct menu){.exists = true, .chosen = {(void *)function, data}};
    return current = menu_count;
}

int glutCreateMenu(void (*function)(int)) { return glutCreateMenuUcall((void *)function, NULL); }

void glutDestroyMenu(int id) {
    if (!find(id)) return;
    int before = current;
    current = id;
    CALL(find(id)->destroyed);
    current = before;
    /* The callback may have made or destroyed menus. */
    struct menu *menu = find(id);
    if (!menu) return;
    for (int i = 0; i < menu->count; i++) free(menu->items[i].label);
    free(menu->items);
    menu->exists = false;
}

int glutGetMenu(void) { return find(current) ? current : 0; }

void glutSetMenu(int id) {
    if (find(id)) current = id;
}

int glut_count_menu_items(void) { return find(current) ? find(current)->count : 0; }

/* The item at a position of the current menu, from 1, or NULL. */
static struct item *item_at(int position) {
    return position >= 1 && position <= glut_count_menu_items() ? &find(current)->items[position - 1] : NULL;
}

static void change(int position, const char *label, int value, int submenu) {
    struct item *item = item_at(position);
    if (!item) return;
    free(item->label);
    *item = (struct item){strdup(label ? label : ""), value, submenu};
}

static void add(const char *label, int value, int submenu) {
    struct menu *menu = find(current);
    if (!menu) return;
    menu->items = grow(menu->items, ++menu->count, sizeof *menu->items);
    menu->items[menu->count - 1].label = NULL;
    change(menu->count, label, value, submenu);
}

void glutAddMenuEntry(const char *label, int value) { add(label, value, 0); }
void glutChangeToMenuEntry(int position, const char *label, int value) { change(position, label, value, 0); }

void glutAddSubMenu(const char *label, int submenu) {
    if (find(submenu)) add(label, 0, submenu);
}

void glutChangeToSubMenu(int position, const char *label, int submenu) {
    if (find(submenu)) change(position, label, 0, submenu);
}

void glutRemoveMenuItem(int position) {
    struct item *item = item_at(position);
    if (!item) return;
    free(item->label);
    memmove(item, item + 1, (find(current)->count-- - position) * sizeof *item);
}

static void attach(int button, int id) {
    if (glut.window && button >= 0 && button < BUTTONS) glut.window->menus[button] = id;
}

void glutAttachMenu(int button) { attach(button, current); }
void glutDetachMenu(int button) { attach(button, 0); }

void *glutGetMenuData(void) { return find(current) ? find(current)->data : NULL; }

void glutSetMenuData(void *data) {
    if (find(current)) find(current)->data = data;
}

/* Menus are in the page's own type. */
void glutSetMenuFont(int menu, void *font) { (void)menu, (void)font; }

void glutMenuDestroyFuncUcall(void (*function)(void *), void *data) {
    if (find(current)) find(current)->destroyed = (struct page_callback){(void *)function, data};
}
WITHOUT_DATA(glutMenuDestroyFunc, void)

void glutMenuStatusFuncUcall(void (*function)(int, int, int, void *), void *data) {
    glut.menu_status = (struct page_callback){(void *)function, data};
}
WITHOUT_DATA(glutMenuStatusFunc, int, int, int)

void glutMenuStateFunc(void (*function)(int)) { glutMenuStatusFuncUcall((void *)function, NULL); }

static void describe(int id, int depth) {
    const struct menu *menu = find(id);
    for (const struct item *item = menu->items; item < menu->items + menu->count; item++) {
        if (!item->submenu) {
            page_add_item(item->label, id, item->value);
        } else if (find(item->submenu) && depth < DEEPEST) {
            page_begin_submenu(item->label);
            describe(item->submenu, depth + 1);
            page_end_submenu();
        }
    }
}

bool glut_open_menu(struct window *window, const struct page_event *event) {
    int id = event->code < BUTTONS ? window->menus[event->code] : 0;
    if (!find(id)) return false;
    if (!event->is_down) return true;
    CALL(glut.menu_status, GLUT_MENU_IN_USE, event->x, event->y);
    if (find(id)) describe(id, 1);
    page_pop_up(window->id);
    return true;
}

void glut_close_menu(const struct page_event *choice) {
    CALL(glut.menu_status, GLUT_MENU_NOT_IN_USE, choice->x, choice->y);
    /* freeglut's menu is a window, and what it uncovers is drawn again. Programs that forget to ask rely on that. */
    if (glut.window) glut.window->needs_display = true;
    if (!find(choice->code)) return;
    current = choice->code;
    CALL(find(current)->chosen, choice->character);
}
