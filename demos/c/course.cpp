// A course assignment as students write it: a drone's searchlight over a yard of shapes.
#include "course.hpp"

#include <fixedgl.h>

#include <optional>

#include "viewer.h"

namespace {

enum { SUN, LANTERN, SEARCHLIGHT, MINER, MODERN, SWITCH_COUNT };
Switch switches[] = {
    {'D', "directional", 1}, {'P', "positional", 1}, {'S', "searchlight", 1}, {'M', "miner's lamp", 0}, {'F', "per fragment", 1},
};

constexpr Mat4 IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
constexpr Vec3 LANTERN_PLACE = {-3.4f, 1.3f, 1.8f};

Mat4 currentMatrix() {
    Mat4 matrix;
    glGetDoublev(GL_MODELVIEW_MATRIX, matrix.data());
    return matrix;
}

// Loads the view, and moves to a place where the z axis of GLU's shapes points up.
void standAt(const Mat4 &view, Vec3 place) {
    glLoadMatrixd(view.data());
    glTranslatef(place[0], place[1], place[2]);
    glRotated(-90, 1, 0, 0);
}

void drawFloor(const Mat4 &view) {
    constexpr int HALF = 12;
    constexpr GLfloat TILE = 0.5f;
    glLoadMatrixd(view.data());
    Material().upload();
    glEnable(GL_COLOR_MATERIAL);
    glNormal3f(0, 1, 0);
    glBegin(GL_QUADS);
    for (int x = -HALF; x < HALF; x++) {
        for (int z = -HALF + 3; z < HALF - 3; z++) {
            GLfloat grey = ((x + HALF) / 2 + (z + HALF + 1) / 2) % 2 ? 0.75f : 0.5f;
            glColor3f(grey, grey, grey);
            for (auto [right, down] : {std::array{0, 0}, {0, 1}, {1, 1}, {1, 0}}) {
                glVertex3f(TILE * (x + right), 0, TILE * (z + down));
            }
        }
    }
    glEnd();
    glDisable(GL_COLOR_MATERIAL);
}

void drawShapes(const Mat4 &view) {
    standAt(view, {1.9f, 0.9f, 1.5f});
    fglMaterialPreset(GL_FRONT_AND_BACK, FGL_MATERIAL_GOLD);
    fglSphere(0.9, 48, 24);
    standAt(view, {-1.5f, 0.7f, 0.6f});
    glRotated(30, 0, 0, 1);
    Material({0.2f, 0.5f, 0.95f}, 40).upload();
    fglCube(1.4);
    standAt(view, {-3.6f, 0, -1.6f});
    Material({0.25f, 0.8f, 0.4f}, 30).upload();
    fglCone(0.9, 2.4, 48, 12);
    standAt(view, {4.0f, 0.35f, -1.4f});
    Material({0.9f, 0.2f, 0.2f}, 50).upload();
    fglTorus(0.35, 0.9, 24, 48);
    standAt(view, {0.3f, 0, -2.4f});
    fglMaterialPreset(GL_FRONT_AND_BACK, FGL_MATERIAL_COPPER);
    fglCylinder(0.6, 0.6, 1.7, 48, 8);
    glTranslated(0, 0, 1.7);
    fglDisk(0, 0.6, 48, 2);
}

void drawDrone(const Mat4 &modelView, double seconds) {
    standAt(modelView, {0, 0.3f, 0});
    Material({0.9f, 0.9f, 0.95f}, 60).upload();
    fglSphere(0.28, 24, 12);
    for (int arm = 0; arm < 4; arm++) {
        standAt(modelView, {0, 0.35f, 0});
        glRotated(45 + 90 * arm, 0, 0, 1);
        glRotated(90, 0, 1, 0);
        fglCylinder(0.04, 0.04, 0.7, 8, 1);
        glTranslated(-0.05, 0, 0.7);
        glRotated(-90, 0, 1, 0);
        fglTorus(0.03, 0.3, 8, 32);
        glRotated(900 * seconds + 50 * arm, 0, 0, 1);
        glScaled(0.52, 0.07, 0.02);
        fglCube(1);
    }
}

class Scene {
public:
    Scene() {
        sun.ambient = lantern.ambient = searchlight.ambient = miner.ambient = opaque({0, 0, 0});
        sun.diffuse = opaque({0.42f, 0.47f, 0.6f});
        lantern.diffuse = lantern.specular = opaque({1.8f, 1.0f, 0.4f});
        lantern.kq = 0.2f;
        searchlight.diffuse = searchlight.specular = opaque({0.9f, 0.85f, 0.6f});
        searchlight.direction = {0, -1, 0};
        searchlight.cutoff = 30;
        miner.diffuse = opaque({0.6f, 0.7f, 0.8f});
        miner.cutoff = 7;
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, opaque({0.16f, 0.16f, 0.2f}).data());
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
        for (GLenum capability : {GL_LIGHTING, GL_NORMALIZE, GL_DEPTH_TEST}) glEnable(capability);
    }

    void render(double seconds) const {
        const Mat4 view = currentMatrix();
        glRotated(45 + 30 * seconds, 0, 1, 0);
        glTranslated(0, 3.6, 2.2);
        const Mat4 drone = currentMatrix();

        for (GLenum extension : {FGL_PER_PIXEL_LIGHTING, FGL_SOFT_SPOTS}) {
            (switches[MODERN].on ? glEnable : glDisable)(extension);
        }
        shine(sun, SUN, view);
        shine(lantern, LANTERN, view);
        shine(searchlight, SEARCHLIGHT, drone);
        shine(miner, MINER, IDENTITY);

        drawFloor(view);
        drawShapes(view);
        drawDrone(drone, seconds);
        Material glass;
        if (switches[LANTERN].on) glass.emission = opaque({1, 0.75f, 0.4f});
        glass.upload();
        standAt(view, LANTERN_PLACE);
        fglSphere(0.16, 24, 12);
    }

private:
    DirLight sun{{1, 1.2f, 1}};
    PosLight lantern{LANTERN_PLACE};
    SpotLight searchlight{{0, 0, 0}};
    SpotLight miner{{0, 0, 0}};

    static void shine(const Light &light, int key, const Mat4 &modelView) {
        light.setEnabled(switches[key].on);
        light.upload(modelView);
    }
};

// As in much course code, its lights are destroyed after the context is; their calls then do nothing.
std::optional<Scene> scene;

} // namespace

int main(int argc, char **argv) {
    auto start = [] { scene.emplace(); };
    auto draw = [](double seconds) { scene->render(seconds); };
    Viewer viewer = {"The course's classes, in C++", 0.9, 15, 0, 24, switches, SWITCH_COUNT, start, draw};
    return viewer_run(&viewer, argc, argv);
}
