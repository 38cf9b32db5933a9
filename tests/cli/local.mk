SCRIPT_TESTS += tests/cli/audit.sh tests/cli/audit_data.sh tests/cli/audit_formats.sh \
    tests/cli/bootstrap.sh tests/cli/catalogue.sh tests/cli/catalogue_layouts.sh \
    tests/cli/closed_form.sh tests/cli/conventions.sh tests/cli/count.sh tests/cli/count_errors.sh \
    tests/cli/count_reference.sh tests/cli/crosscheck.sh tests/cli/crosscheck_formats.sh \
    tests/cli/enumerated.sh tests/cli/faults.sh tests/cli/formula.sh tests/cli/gap.sh \
    tests/cli/gap_join.sh tests/cli/gap_witness.sh tests/cli/harness.sh tests/cli/help.sh \
    tests/cli/installed.sh tests/cli/journal.sh tests/cli/layers.sh tests/cli/manual_links.sh \
    tests/cli/parts.sh tests/cli/prove.sh tests/cli/prove_gp.sh tests/cli/prove_strokes.sh \
    tests/cli/read_log.sh tests/cli/readme.sh tests/cli/recipes.sh tests/cli/segments.sh \
    tests/cli/segments_formats.sh tests/cli/tiles.sh tests/cli/verify.sh tests/cli/verify_2.sh \
    tests/cli/verify_alone.sh tests/cli/verify_usage.sh tests/cli/vertices.sh
if HAVE_CAIRO
SCRIPT_TESTS += tests/cli/draw.sh tests/cli/draw_circles.sh tests/cli/draw_dense.sh
else
SCRIPT_TESTS += tests/cli/draw_absent.sh
endif
EXTRA_DIST += tests/cli/audit_lib.sh tests/cli/draw.sh tests/cli/draw_absent.sh \
    tests/cli/draw_circles.sh tests/cli/draw_dense.sh tests/cli/lib.sh tests/cli/soundness.sh
SCRIPT_TESTS += tests/cli/audit_accounting.sh tests/cli/b_files.sh tests/cli/circles.sh \
    tests/cli/circles_input.sh tests/cli/circles_vertices.sh tests/cli/input_files.sh \
    tests/cli/job_drawings.sh tests/cli/limits.sh tests/cli/output.sh tests/cli/progress.sh \
    tests/cli/conjectures.sh tests/cli/ledger.sh tests/cli/release_1_0.sh tests/cli/slurm.sh \
    tests/cli/errata.sh
