/* Points for Lua, and the drawing of segments, circles and arcs. */
#ifndef RECIPE_POINT_H
#define RECIPE_POINT_H

#include "recipe/number.h"

/* Defines point, turn, precedes, meet, distance, segment, circle and arc. */
void point_open(lua_State *lua);

/* An iterator for Lua: `for i, p, q in it do` visits the segments that are drawn. */
int point_next_segment(lua_State *lua);

#endif
