"""Prints a row for each statement by which one module of an installed package imports another. It needs grimp."""

import csv
import sys

import grimp

graph = grimp.build_graph(sys.argv[1], exclude_type_checking_imports=True, cache_dir=None)
rows = csv.writer(sys.stdout, lineterminator="\n")
rows.writerow(["importer", "imported", "line"])
for importer in sorted(graph.modules):
    for imported in sorted(graph.find_modules_directly_imported_by(importer) - {importer}):
        found = graph.get_import_details(importer=importer, imported=imported)
        rows.writerows([importer, imported, line] for line in sorted(each["line_number"] for each in found))
