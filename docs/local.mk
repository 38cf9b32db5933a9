nobase_dist_doc_DATA += docs/README.md docs/algorithms/accounting.md \
    docs/algorithms/chord-order.md docs/algorithms/chord-search.md docs/algorithms/circles.md \
    docs/algorithms/concurrence.md docs/algorithms/coordinates.md docs/algorithms/distances.md \
    docs/algorithms/job-files.md docs/algorithms/matching.md docs/algorithms/number-fields.md \
    docs/algorithms/pairs.md docs/algorithms/proving.md docs/algorithms/recipes.md \
    docs/algorithms/segment-filter.md docs/algorithms/strokes.md docs/algorithms/tracing.md \
    docs/algorithms/trust.md docs/architecture.md docs/closed-form.md docs/errata.md \
    docs/conjectures.md docs/ledger.md \
    docs/guide/audit.md docs/guide/catalogue.md docs/guide/circles.md docs/guide/counting.md \
    docs/guide/figures.md docs/guide/floating-point.md docs/guide/input-files.md \
    docs/guide/long-jobs.md docs/guide/point-lists.md docs/guide/proof-logs.md \
    docs/guide/recipes.md docs/guide/segments.md docs/guide/tiles.md docs/guide/vertices.md \
    docs/library.md docs/performance.md docs/polygon.svg docs/proof-log-2.md docs/proof-log.md

examplesdir = $(docdir)/docs/examples
dist_examples_DATA = docs/examples/certify.c docs/examples/example.c
dist_examples_SCRIPTS = docs/examples/count-parallel.sh docs/examples/count-slurm.sh

erratadir = $(docdir)/docs/errata
dist_errata_DATA = docs/errata/classes.gp docs/errata/compass-axes-2.svg \
    docs/errata/compass-grid-2.svg docs/errata/compass-grid-3.svg \
    docs/errata/compass-grid-4-by-2.svg docs/errata/compass-grid-4.svg \
    docs/errata/compass-grid-5-ten.svg docs/errata/compass-grid-5.svg \
    docs/errata/compass-grid-6.svg docs/errata/compass-grid-7.svg \
    docs/errata/compass-polygon-7.svg docs/errata/farey-fan-1.svg docs/errata/frame-2.svg \
    docs/errata/hexagon-37.svg docs/errata/hexagon-38.svg docs/errata/lattice-3.svg \
    docs/errata/lattice-25.svg docs/errata/lattice-detail.lua \
    docs/errata/reuleaux-32.svg docs/errata/unit-arcs-17.svg
dist_errata_SCRIPTS = docs/errata/confirm.sh docs/errata/figures.sh

# One for each figure in R. J. Mathar, arXiv:0911.3434, which labels three sectors from N = 24 on.
FIGURE_FORMAT = pdf
draw_figure = ./cyclotile$(EXEEXT) draw --number --color none

.PHONY: figures
figures: cyclotile$(EXEEXT)
	$(AM_V_at)$(MKDIR_P) figures
	$(AM_V_GEN)for n in 6 8 10 12 14 16 18 20 22; do \
	    $(draw_figure) $$n -o figures/$$n.$(FIGURE_FORMAT) || exit; done
	$(AM_V_at)$(draw_figure) 20 --zoom 0.45,0.15,0.35 -o figures/20-detail.$(FIGURE_FORMAT)
	$(AM_V_at)for n in 24 26 28; do \
	    $(draw_figure) $$n --rays 3 -o figures/$$n.$(FIGURE_FORMAT) || exit; done

CLEANFILES += figures/*.eps figures/*.pdf figures/*.png figures/*.svg
