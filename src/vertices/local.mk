libcore_la_SOURCES += src/vertices/coordinates.c src/vertices/coordinates.h \
    src/vertices/cosine_coordinate.c src/vertices/cosine_coordinate.h \
    src/vertices/distance.c src/vertices/distance.h src/vertices/enclosures.c \
    src/vertices/enclosures.h src/vertices/gap_report.c \
    src/vertices/gap_report.h src/vertices/gaps.c src/vertices/gaps.h \
    src/vertices/join.c src/vertices/join.h src/vertices/locator.c \
    src/vertices/locator.h src/vertices/place_tree.c src/vertices/place_tree.h \
    src/vertices/surd_coordinate.c src/vertices/surd_coordinate.h \
    src/vertices/surd_distance.c src/vertices/surd_distance.h \
    src/vertices/vertex_map.c src/vertices/vertex_map.h src/vertices/vertex_walk.c \
    src/vertices/vertex_walk.h src/vertices/vertices.c src/vertices/wedge.c src/vertices/wedge.h \
    src/vertices/witness.c src/vertices/witness.h
