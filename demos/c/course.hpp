// The classes that a graphics course has its students write around OpenGL's lighting.
#ifndef COURSE_HPP
#define COURSE_HPP

#include <GL/gl.h>

#include <array>
#include <bitset>
#include <stdexcept>

using Vec3 = std::array<GLfloat, 3>;
using Vec4 = std::array<GLfloat, 4>;
using Mat4 = std::array<GLdouble, 16>;

constexpr Vec4 opaque(Vec3 color) { return {color[0], color[1], color[2], 1}; }

// Takes a free slot when it is made, and switches it off when it is destroyed.
class Light {
public:
    Vec4 ambient = opaque({0.1f, 0.1f, 0.1f});
    Vec4 diffuse = opaque({0.5f, 0.5f, 0.5f});
    Vec4 specular = opaque({0.5f, 0.5f, 0.5f});

    Light(const Light &) = delete;
    Light &operator=(const Light &) = delete;

    virtual ~Light() {
        glDisable(id());
        taken.reset(slot);
    }

    void setEnabled(bool on) const { (on ? glEnable : glDisable)(id()); }

    // The matrix decides what the light moves with.
    virtual void upload(const Mat4 &modelView) const {
        glLoadMatrixd(modelView.data());
        glLightfv(id(), GL_POSITION, position.data());
        glLightfv(id(), GL_AMBIENT, ambient.data());
        glLightfv(id(), GL_DIFFUSE, diffuse.data());
        glLightfv(id(), GL_SPECULAR, specular.data());
    }

protected:
    explicit Light(Vec4 position) : position(position) {
        while (slot < taken.size() && taken[slot]) slot++;
        if (slot == taken.size()) throw std::runtime_error("all eight lights are taken");
        taken.set(slot);
        setEnabled(true);
    }

    GLenum id() const { return GL_LIGHT0 + slot; }

private:
    static inline std::bitset<8> taken;
    GLenum slot = 0;
    Vec4 position;
};

class DirLight : public Light {
public:
    explicit DirLight(Vec3 towards) : Light({towards[0], towards[1], towards[2], 0}) {}
};

class PosLight : public Light {
public:
    GLfloat kc = 1, kl = 0, kq = 0;

    explicit PosLight(Vec3 position) : Light({position[0], position[1], position[2], 1}) {}

    void upload(const Mat4 &modelView) const override {
        Light::upload(modelView);
        glLightf(id(), GL_CONSTANT_ATTENUATION, kc);
        glLightf(id(), GL_LINEAR_ATTENUATION, kl);
        glLightf(id(), GL_QUADRATIC_ATTENUATION, kq);
    }
};

class SpotLight : public PosLight {
public:
    Vec3 direction = {0, 0, -1};
    GLfloat cutoff = 180, exponent = 0;

    using PosLight::PosLight;

    void upload(const Mat4 &modelView) const override {
        PosLight::upload(modelView);
        glLightfv(id(), GL_SPOT_DIRECTION, direction.data());
        glLightf(id(), GL_SPOT_CUTOFF, cutoff);
        glLightf(id(), GL_SPOT_EXPONENT, exponent);
    }
};

class Material {
public:
    Vec4 ambient = opaque({0.2f, 0.2f, 0.2f});
    Vec4 diffuse = opaque({0.8f, 0.8f, 0.8f});
    Vec4 specular = opaque({0, 0, 0});
    Vec4 emission = opaque({0, 0, 0});
    GLfloat shininess = 0;
    GLenum face = GL_FRONT_AND_BACK, shading = GL_SMOOTH;

    Material() = default;

    explicit Material(Vec3 color, GLfloat shininess = 8)
        : ambient(opaque(color)), diffuse(ambient), specular(ambient), shininess(shininess) {}

    void upload() const {
        glMaterialfv(face, GL_AMBIENT, ambient.data());
        glMaterialfv(face, GL_DIFFUSE, diffuse.data());
        glMaterialfv(face, GL_SPECULAR, specular.data());
        glMaterialfv(face, GL_EMISSION, emission.data());
        glMaterialf(face, GL_SHININESS, shininess);
        glShadeModel(shading);
    }
};

#endif
