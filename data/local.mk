dist_pkgdata_DATA += data/README data/catalogue.tsv data/ledger.tsv data/mathar-2009-captions.csv \
    data/mathar-2009-crossings.10.csv data/mathar-2009-crossings.8.csv \
    data/mathar-2009-table-1.csv data/mathar-2009-table-2.csv
dist_pkgdata_SCRIPTS = data/ledger.sh

# These folders go whole, so a new sequence or recipe needs no line here.
DATA_FOLDERS = conjectures enumerated oeis recipes
EXTRA_DIST += data/conjectures data/enumerated data/oeis data/recipes
install-data-local:
	for folder in $(DATA_FOLDERS); do \
	    $(MKDIR_P) "$(DESTDIR)$(pkgdatadir)/$$folder" && \
	    $(INSTALL_DATA) $(srcdir)/data/$$folder/* "$(DESTDIR)$(pkgdatadir)/$$folder" || exit; done
uninstall-local:
	(cd $(srcdir)/data && find $(DATA_FOLDERS) -type f) | \
	    while read -r file; do rm -f "$(DESTDIR)$(pkgdatadir)/$$file"; done

# ledger-rows/ keeps the finished rows, so that a run can be stopped and started again.
.PHONY: ledger
ledger: cyclotile$(EXEEXT)
	$(AM_V_at)PATH="$(abs_builddir):$$PATH" bash $(srcdir)/data/ledger.sh ledger-rows >ledger.tmp
	$(AM_V_at)mv ledger.tmp $(srcdir)/data/ledger.tsv
	$(AM_V_at)awk 'NR > 1 { for (i = 2; i <= 5; i++) sum[i] += $$i } END { print "data/ledger.tsv:", \
	    sum[2], "terms:", sum[3], "right,", sum[4], "wrong,", sum[5], "unchecked" }' $(srcdir)/data/ledger.tsv

CLEANFILES += ledger.tmp ledger-rows/*
